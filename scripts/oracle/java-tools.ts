import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';

/** So that a jar changes only when its classes do. */
const JAR_DATE = new Date(1997, 1, 19);

export function withScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'rebrew-oracle-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes the class files of JDK 1.1, or those of the version that a line such as `// source: 1.8` names. */
export function compileJava(source: string, into: string, ...others: string[]): void {
  const version = /^\/\/ source: (.*)/m.exec(readFileSync(source, 'utf8'))?.[1];
  const level = ['-source', version ?? '1.3', '-target', version ?? '1.1'];
  execFileSync('ecj', [...level, '-nowarn', '-proc:none', '-encoding', 'UTF-8', '-d', into, source, ...others], {
    stdio: 'inherit',
  });
}

export function jarOf(folder: string): Uint8Array {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return zipSync(Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name))])), {
    mtime: JAR_DATE,
  });
}
