// Compiles the Java test programs and records what the JDK prints for them: `npx tsx scripts/oracle/programs.ts [AREA/NAME...]`.
// It needs ecj, a JDK 17 and, for programs that use AWT, xvfb-run. A folder NAME.files beside a program joins its jar.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../build/paths.ts';
import { compileJava, jarOf, withScratchFolder } from './java-tools.ts';

const PROGRAMS = join(ROOT, 'test/java/programs');
const OPTIONS = [
  '-XX:TieredStopAtLevel=1',
  '-XX:-ShowCodeDetailsInExceptionMessages',
  '-Xmx128m',
  '-Duser.timezone=UTC',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Djava.locale.providers=COMPAT',
  '-Dsun.stdout.encoding=UTF-8',
  '-Dfile.encoding=Cp1252',
];

function record(name: string): void {
  const path = join(PROGRAMS, name);
  withScratchFolder((folder) => {
    compileJava(`${path}.java`, folder);
    if (existsSync(`${path}.files`)) cpSync(`${path}.files`, folder, { recursive: true });
    const java = ['java', ...OPTIONS, '-cp', folder, basename(name)];
    const usesScreen = /java\.(awt|applet)/.test(readFileSync(`${path}.java`, 'utf8'));
    const [command, ...args] = usesScreen ? ['xvfb-run', '-a', '-s', '-screen 0 1024x768x24', ...java] : java;
    const output = execFileSync(command as string, args, { stdio: ['ignore', 'pipe', 'inherit'], timeout: 120_000 });
    writeFileSync(`${path}.out`, output);
    writeFileSync(`${path}.jar`, jarOf(folder));
  });
}

const wanted = process.argv.slice(2);
for (const file of readdirSync(PROGRAMS, { recursive: true, encoding: 'utf8' }).sort()) {
  const name = file.replace(/\.java$/, '');
  if (name === file || (wanted.length > 0 && !wanted.some((each) => name === each || name.startsWith(`${each}/`))))
    continue;
  console.log(name);
  record(name);
}
