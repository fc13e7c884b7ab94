// Runs before the tests. Installs Chromium where there is none and that takes no password, or says what to install.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findChromium } from '../src/browser/find-chromium.ts';
import { describeError } from '../src/errors.ts';
import { ROOT } from './build/paths.ts';

const STEP_TIMEOUT_MS = 600_000;

/** Each installer is a list of commands. */
const WITH_APT = [
  ['apt-get', 'update', '-qq'],
  ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium'],
];
const WITH_PLAYWRIGHT = [
  [process.execPath, join(ROOT, 'node_modules/playwright-core/cli.js'), 'install', '--no-shell', 'chromium'],
];

function run([program = '', ...args]: readonly string[]): void {
  console.error(`No Chromium was found. Trying: ${program} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(program, args, { stdio: 'inherit', timeout: STEP_TIMEOUT_MS, env });
}

function problem(): Promise<string | undefined> {
  return findChromium().then(() => undefined, describeError);
}

const installers = process.getuid?.() === 0 ? [WITH_APT, WITH_PLAYWRIGHT] : [WITH_PLAYWRIGHT];
// No installation mends a wrong setting.
for (const commands of process.env.REBREW_CHROMIUM ? [] : installers) {
  if (await problem()) commands.forEach(run);
}
const remaining = await problem();
if (remaining) console.error(`${remaining}\nThe tests that need a browser will fail until then.`);
