import { constants } from 'node:os';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { counted, tally } from '../scan/output/wording.ts';
import { locateSource } from './npm-start.ts';
import { ProgressBar } from './progress-bar.ts';
import { type SiteFlags, withSiteOptions } from './site-options.ts';

/** A shell reports a process that a signal ended as this plus the signal's number. */
const SIGNALLED = 128;

/** An empty one, such as an unset shell variable leaves, would mean the current folder. */
function parseFolder(text: string): string {
  if (text.trim() !== '') return resolve(text);
  throw new InvalidArgumentError('Give the path of a folder.');
}

async function exportSource(source: string, out: string, flags: SiteFlags): Promise<void> {
  // An exit lets the export remove its unfinished files, which the signal's default would not.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(SIGNALLED + constants.signals[signal]));
  }
  const { exportSite } = await import('../export/export-site.ts');
  const bar = new ProgressBar(process.stderr);
  const options = { ...flags, origins: flags.origin, progress: bar.show.bind(bar), warn: bar.warn.bind(bar) };
  const { files, applets } = await exportSite(locateSource(source), out, options).finally(() => bar.clear());
  const verdicts = tally(applets.map(({ verdict }) => verdict)).map(([verdict, count]) => `${count} ${verdict}`);
  const detail = applets.length > 0 ? ` (${verdicts.join(', ')})` : '';
  console.log(`Exported ${counted(files, 'file')} with ${counted(applets.length, 'applet')}${detail} to ${out}`);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('write a static copy of a site that works on any web host')
    .argument('<source>', 'the site, as for serve')
    .argument('<out>', 'a new or empty folder, or an earlier export', parseFolder);
  withSiteOptions(command).action(exportSource);
}
