import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { ROOT } from '../../scripts/build/paths.ts';

/** Loaded into the server, to tell its own use of the machine when asked. */
const REPORTER = "data:text/javascript,process.on('message',()=>process.send(process.resourceUsage()))";

export interface ServerProcess {
  readonly url: URL;
  usage(): Promise<NodeJS.ResourceUsage>;
}

/** Runs Node with these arguments for as long as `use` takes. The program must print its address. */
export async function withServer<T>(args: readonly string[], use: (server: ServerProcess) => Promise<T>): Promise<T> {
  const child = spawn(process.execPath, ['--import', REPORTER, ...args], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  }) as ChildProcessByStdio<null, Readable, null>;
  const exited = once(child, 'exit');
  try {
    const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
    const address = /http:\S+/.exec(String(printed))?.[0];
    if (!address) throw new Error(`"node ${args.join(' ')}" did not start.`);
    const usage = async (): Promise<NodeJS.ResourceUsage> => {
      child.send('usage');
      return (await once(child, 'message'))[0];
    };
    return await use({ url: new URL(address), usage });
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

/** `rebrew serve` as users run it, with its request log on. */
export function withRebrew<T>(source: string, use: (server: ServerProcess) => Promise<T>): Promise<T> {
  return withServer(['dist/cli.js', 'serve', source, '--port', '0'], use);
}
