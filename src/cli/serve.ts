import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT, startServer } from '../server/start.ts';
import { locateSource, whenNpmEnds } from './npm-start.ts';
import { type SiteFlags, withSiteOptions } from './site-options.ts';
import { streamLog } from './stream-log.ts';

const MAX_PORT = 65_535;

interface ServeFlags extends SiteFlags {
  readonly port: number;
  readonly host: string;
  readonly quiet?: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${MAX_PORT}.`);
}

/** Node takes an empty host, such as an unset shell variable leaves, to mean every network. */
function parseHost(text: string): string {
  if (text.trim() !== '') return text.replace(/^\[(.+)\]$/, '$1');
  throw new InvalidArgumentError('Give an address, such as 127.0.0.1.');
}

/** The listeners stay: under npm, Ctrl+C arrives twice, once from the terminal and once passed on. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    whenNpmEnds(resolve);
  });
}

async function serve(sources: readonly string[], { origin, quiet, ...flags }: ServeFlags): Promise<void> {
  const log = quiet ? undefined : streamLog(process.stderr);
  const server = await startServer({ ...flags, sources: sources.map(locateSource), origins: origin, log });
  const stopped = stopSignal();
  console.log(`Rebrew is serving at ${server.url}`);
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve an archived site with its applets working')
    .argument('[source...]', 'a folder, a page or an http(s) address (default: the bundled legacy-pages)')
    .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', parseHost, DEFAULT_HOST);
  withSiteOptions(command).option('--quiet', 'log no requests').action(serve);
}
