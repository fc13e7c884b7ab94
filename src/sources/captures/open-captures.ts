import { bareHost } from '../../../shims/embedding/addresses.ts';
import { RebrewError } from '../../errors.ts';
import { damaged } from '../bytes/bytes.ts';
import type { OpeningOptions } from '../opening.ts';
import type { Source } from '../source.ts';
import { withStartPage } from '../start-page.ts';
import type { SiteSummary } from './capture-index.ts';
import { capturedSite } from './captured-site.ts';
import { Collection, type IndexedFile } from './collection.ts';
import { indexFor } from './index-cache.ts';
import type { RecordFile } from './record-file.ts';

/** With more than this to inflate before a record, a visitor notices. */
const SLOW_SKIP_BYTES = 32 * 2 ** 20;

/** The WARC and ARC files of one SOURCE argument. */
export interface Crawl {
  readonly files: readonly RecordFile[];
  /** The page that its maker meant visitors to see first. */
  readonly startPage?: URL | undefined;
}

function warningsOf({ file: { bytes }, index: { summary } }: IndexedFile): string[] {
  const unnamed = summary.damageCount - summary.damage.length;
  return [
    ...summary.damage.map(({ offset, cause }) => damaged(bytes, offset, cause).message),
    ...(unnamed > 0 ? [`${bytes.name}: It is damaged in ${unnamed} more places.`] : []),
    ...(summary.longestSkip > SLOW_SKIP_BYTES ? [new RebrewError('SOURCE_SLOW', bytes.name).message] : []),
  ];
}

function mergeSites(summaries: readonly SiteSummary[]): SiteSummary[] {
  const sites = new Map<string, SiteSummary>();
  const withPagesFirst = summaries.toSorted((a, b) => Number(!a.startPage) - Number(!b.startPage));
  for (const site of withPagesFirst) {
    const first = sites.get(site.host) ?? site;
    sites.set(site.host, { ...first, days: [...new Set([...first.days, ...site.days])] });
  }
  return [...sites.values()];
}

/** Indexes the files one after another, and gives a Source for each host in them. */
export async function openCaptures(crawls: readonly Crawl[], options: OpeningOptions): Promise<Source[]> {
  const files: IndexedFile[] = [];
  for (const file of crawls.flatMap((crawl) => crawl.files)) files.push({ file, index: await indexFor(file, options) });
  const warnings = files.flatMap(warningsOf);
  for (const warning of warnings) options.warn?.(warning);
  const found = files.flatMap(({ index }) => index.summary.sites);
  if (found.length === 0) throw new RebrewError('SOURCE_EMPTY', files.map(({ file }) => file.bytes.name).join(', '));
  const chosen = crawls.flatMap(({ startPage: url }): SiteSummary[] => {
    if (!url || !found.some(({ host }) => host === bareHost(url))) return [];
    return [{ host: bareHost(url), origin: `${url.origin}/`, startPage: url.pathname + url.search, days: [] }];
  });
  const collection = new Collection(files);
  return mergeSites([...chosen, ...found]).map((site) =>
    withStartPage(capturedSite(collection, site, options.at), site.startPage),
  );
}
