import { setFlagsFromString } from 'node:v8';
import { type Command, InvalidArgumentError } from 'commander';
import type { MuseumOptions } from '../server/museum.ts';
import { DEFAULT_DOMAIN } from '../server/site-names.ts';
import { DEFAULT_HOST, DEFAULT_PORT, startServer } from '../server/start.ts';
import { withMuseumOptions } from './museum-options.ts';
import { locateSource, whenNpmEnds } from './npm-start.ts';
import { ProgressBar } from './progress-bar.ts';
import { type SiteFlags, withSiteOptions } from './site-options.ts';
import { streamLog } from './stream-log.ts';

const MAX_PORT = 65_535;
const MAX_PRINTED_SITES = 20;

interface ServeFlags extends SiteFlags, MuseumOptions {
  readonly port: number;
  readonly host: string;
  readonly domain: string;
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

function parseDomain(text: string): string {
  const domain = text
    .trim()
    .toLowerCase()
    .replace(/^\*?\./, '');
  if (/^[a-z\d-]+(?:\.[a-z\d-]+)*$/.test(domain)) return domain;
  throw new InvalidArgumentError('Give a domain name, such as archive.example.org.');
}

function describeSites(sites: ReadonlyMap<string, string>): string[] {
  const lines = [...sites].slice(0, MAX_PRINTED_SITES).map(([host, url]) => `  ${host} is at ${url}`);
  return sites.size > lines.length ? [...lines, `  and ${sites.size - lines.length} more sites`] : lines;
}

/** The listeners stay: under npm, Ctrl+C arrives twice, once from the terminal and once passed on. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    whenNpmEnds(resolve);
  });
}

async function serve(sources: readonly string[], { origin, quiet, ...flags }: ServeFlags): Promise<void> {
  // V8 would let dropped pages pile up to several times the live heap before it collects them.
  setFlagsFromString('--heap-growing-percent=20');
  const log = quiet ? undefined : streamLog(process.stderr);
  const bar = new ProgressBar(process.stderr);
  const reports = { log, progress: bar.show.bind(bar), warn: bar.warn.bind(bar) };
  const server = await startServer({
    ...flags,
    ...reports,
    sources: sources.map(locateSource),
    origins: origin,
  }).finally(() => bar.clear());
  const stopped = stopSignal();
  console.log([`Rebrew is serving at ${server.url}`, ...describeSites(server.sites)].join('\n'));
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve an archived site with its applets working')
    .argument(
      '[source...]',
      'folders, pages, http(s) addresses, or zip, WARC, ARC or WACZ files (default: the bundled legacy-pages)',
    )
    .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', parseHost, DEFAULT_HOST)
    .option(
      '--domain <name>',
      "each of an archive's sites gets a host name below this one",
      parseDomain,
      DEFAULT_DOMAIN,
    );
  withMuseumOptions(withSiteOptions(command)).option('--quiet', 'log no requests').action(serve);
}
