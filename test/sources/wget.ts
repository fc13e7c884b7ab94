import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const SOME_ADDRESS_FAILED = 8;

/** Runs the real wget. Every request goes to `server`, a loopback address, as its proxy: no name is ever looked up. */
export async function wget(server, cwd, args) {
  const env = { PATH: process.env.PATH, LC_ALL: 'C', http_proxy: server, https_proxy: server };
  await promisify(execFile)('wget', ['--no-config', '--no-hsts', '--quiet', '--tries=1', ...args], { cwd, env }).catch(
    (error) => {
      if (error.code === 'ENOENT') throw new Error('This test needs wget: "apt install wget" or "brew install wget".');
      if (error.code !== SOME_ADDRESS_FAILED) throw error;
    },
  );
}
