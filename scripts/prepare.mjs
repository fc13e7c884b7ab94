// Builds dist/ when the package is packed or installed from git. It is plain JavaScript, as tsx may not be there yet.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const checkout = realpathSync('.');

/**
 * Standard output is left to npm's own result, which may be JSON.
 * @param {string[]} args
 * @param {'pipe' | NodeJS.WriteStream} stdout
 */
function npm(args, stdout = 'pipe') {
  return execFileSync(process.execPath, [String(env.npm_execpath), ...args], { stdio: ['ignore', stdout, 'inherit'] });
}

/**
 * @param {string} folder
 * @param {string} selection
 */
function install(folder, selection) {
  const local = ['--global=false', '--location=project', '--dry-run=false', `--prefix=${folder}`];
  npm(['ci', selection, ...local, '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'], process.stderr);
}

/**
 * `npm install --global GIT-URL` prepares its temporary clone with a second `npm install`, which inherits `--global`.
 * That installs no dependencies, and puts a link to the clone in place of the folder that the first one is filling.
 * This turns the link back into a folder, and gives its path.
 */
function undoLinkToClone() {
  if (env.npm_config_global !== 'true' || !env._PACOTE_NO_PREPARE_) return undefined;
  const folder = join(String(npm(['root', '--global'])).trim(), String(env.npm_package_name));
  if (!existsSync(folder) || realpathSync(folder) !== checkout) return undefined;
  unlinkSync(folder);
  mkdirSync(folder);
  return folder;
}

const emptied = undoLinkToClone();
if (emptied || !existsSync('node_modules/tsx')) install(checkout, '--include=dev');
npm(['run', '--silent', 'build'], process.stderr);
if (emptied) {
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(file, join(emptied, file));
  // The second install also passes on `--include=dev`, which would outweigh `--omit=dev`.
  delete env.npm_config_include;
  install(emptied, '--omit=dev');
}
