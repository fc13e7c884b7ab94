// Compiles the applets that test AWT: `npx tsx scripts/oracle/scenes.ts [NAME...]`. Where one has `// visit:` lines, it also
// records what the JDK prints when a robot takes those steps. It needs ecj, a JDK 17 and xvfb-run.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/paths.ts';
import { compileJava, jarOf, withScratchFolder } from './java-tools.ts';

const SCENES = join(ROOT, 'test/java/awt/scenes');

function record(name: string): void {
  const path = join(SCENES, name);
  const lines = readFileSync(`${path}.java`, 'utf8').match(/(?<=^\/\/ visit: ).*/gm) ?? [];
  const steps = lines.flatMap((line) => line.split(', '));
  withScratchFolder((folder) => {
    compileJava(`${path}.java`, folder);
    writeFileSync(`${path}.jar`, jarOf(folder));
    if (steps.length === 0) return;
    compileJava(join(ROOT, 'scripts/oracle/awt/Visitor.java'), folder);
    const command = ['-a', '-s', '-screen 0 1024x768x24', 'java', '-cp', folder, 'Visitor', name, ...steps];
    writeFileSync(`${path}.out`, execFileSync('xvfb-run', command, { stdio: ['ignore', 'pipe', 'inherit'] }));
  });
}

const all = readdirSync(SCENES).flatMap((file) => /^(.*)\.java$/.exec(file)?.[1] ?? []);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) record(name);
