import { execFileSync } from 'node:child_process';

/** Browser and command tests run what users run: the build in dist/. */
export default function buildFirst() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
