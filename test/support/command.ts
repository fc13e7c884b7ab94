import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Starts the built command. `output` fills as it runs, and `ended` gives `{ status, stdout, stderr }`. */
export function runCommand(args, { cli = CLI, env, cwd } = {}) {
  const child = spawn(process.execPath, [cli, ...args], { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

/** Starts `rebrew serve` on a free port, and adds the `url` that it prints. */
export async function serveCommand(args, options) {
  const command = runCommand(['serve', '--port', '0', ...args], options);
  await Promise.race([once(command.child.stdout, 'data'), command.ended]);
  expect(command.output).toEqual({ stdout: expect.stringMatching(/http:\/\/\S+:\d+/), stderr: '' });
  return { ...command, url: /http:\S+/.exec(command.output.stdout)[0] };
}
