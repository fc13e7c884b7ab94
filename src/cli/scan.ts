import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { systemCode } from '../errors.ts';
import { DEFAULT_MAX_PAGES } from '../scan/crawl.ts';
import { prepareReport, prepareScreenshots, writeReport } from '../scan/output/destinations.ts';
import { formatReport } from '../scan/output/report.ts';
import { formatTable } from '../scan/output/table.ts';
import type { ScanResult } from '../scan/result.ts';
import type { Selection, Shard } from '../scan/selection.ts';
import { isAddress } from '../sources/open-source.ts';
import { locateSource } from './npm-start.ts';
import { ProgressBar } from './progress-bar.ts';
import { parseSeconds, type SiteFlags, withSiteOptions } from './site-options.ts';

const DEFAULT_JOBS = Math.min(4, availableParallelism());
const MAX_JOBS = 64;
const DEFAULT_PAGE_TIMEOUT_SECONDS = 20;
const DEFAULT_WATCH_SECONDS = 1;

interface ScanFlags extends SiteFlags, Selection {
  readonly json?: boolean;
  readonly run?: boolean;
  readonly report?: string;
  readonly screenshots?: string;
  readonly maxPages: number;
  readonly jobs: number;
  readonly pageTimeout: number;
  readonly watch: number;
}

function countUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^0*[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  };
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/8.');
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'rebrew-scan-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A report is passed on, so it shows neither a password nor where the source lies on this disk. */
function titleOf(source: string): string {
  if (!isAddress(source)) return basename(source) || source;
  const { host, pathname } = new URL(source);
  return host ? host + pathname : basename(pathname);
}

function formatJson(result: ScanResult, { screenshots }: ScanFlags): string {
  const applets = result.applets.map((applet) => (screenshots ? applet : { ...applet, screenshot: undefined }));
  return `${JSON.stringify({ ...result, applets }, undefined, 2)}\n`;
}

async function scanShowingProgress(source: string, flags: ScanFlags): Promise<ScanResult> {
  const { scan } = await import('../scan/scan.ts');
  const bar = new ProgressBar(process.stderr);
  const warn = bar.warn.bind(bar);
  const screenshots = flags.screenshots ?? (flags.run && flags.report ? temporaryFolder() : undefined);
  const run = flags.run ? { ...flags, screenshots, warn } : undefined;
  return scan(source, { ...flags, origins: flags.origin, run, warn, progress: bar.show.bind(bar) }).finally(() =>
    bar.clear(),
  );
}

async function scanSource(given: string, flags: ScanFlags): Promise<void> {
  const source = locateSource(given);
  const report = flags.report === undefined ? undefined : resolve(flags.report);
  if (report) await prepareReport(report, source);
  if (flags.screenshots !== undefined) await prepareScreenshots(resolve(flags.screenshots), source);
  const result = await scanShowingProgress(source, flags);
  // A reader that has gone, as after `| head`, is no failure.
  process.stdout.on('error', (error) => {
    if (systemCode(error) !== 'EPIPE') throw error;
  });
  process.stdout.write(flags.json ? formatJson(result, flags) : formatTable(result));
  if (report) await writeReport(report, formatReport(result, titleOf(source)));
}

export function addScanCommand(program: Command): void {
  const collect = (pattern: string, earlier: readonly string[] = []): string[] => [...earlier, pattern];
  const command = program
    .command('scan')
    .description('tell how each applet of a site will run, and which files are lost')
    .argument('<source>', 'the site, as for serve')
    .option('--json', 'print JSON in place of the table')
    .option('--report <file>', 'also write one self-contained HTML file')
    .option('--run', 'start each applet in headless Chromium, and add its state and errors')
    .addOption(new Option('--screenshots <folder>', 'run, and keep a PNG of each applet').implies({ run: true }))
    .option('--pages <pattern>', 'only pages whose path holds this; * is any text; repeatable', collect)
    .option('--shard <i/n>', 'only the Ith of N parts of the pages', parseShard)
    .option(
      '--max-pages <number>',
      'how far an upstream is crawled',
      countUpTo(DEFAULT_MAX_PAGES * 100),
      DEFAULT_MAX_PAGES,
    )
    .option('--jobs <number>', 'how many pages run at once', countUpTo(MAX_JOBS), DEFAULT_JOBS)
    .option('--watch <seconds>', 'how long applets run once they have started', parseSeconds, DEFAULT_WATCH_SECONDS)
    .option(
      '--page-timeout <seconds>',
      'how long a page may take to start or answer',
      parseSeconds,
      DEFAULT_PAGE_TIMEOUT_SECONDS,
    );
  withSiteOptions(command).action(scanSource);
}
