import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { forMainSite } from '../config/configuration.ts';
import { brokenAliases, withAliases, withOverlay } from '../config/mend-source.ts';
import { RebrewError, systemCode } from '../errors.ts';
import { type Crawl, openCaptures } from './captures/open-captures.ts';
import { openFile } from './open-file.ts';
import { openFolder } from './open-folder.ts';
import type { OpeningOptions } from './opening.ts';
import { parseReplayAddress } from './replay/replay-address.ts';
import { joinSites, originsOf, type SiteChoices } from './sites.ts';
import type { Source } from './source.ts';

export const DEFAULT_TIMEOUT_SECONDS = 20;

export interface SourceOptions extends SiteChoices, OpeningOptions {
  /** How many seconds an upstream may be silent. */
  readonly timeout?: number;
}

/** Whether a source is written as an address rather than as a path. */
export function isAddress(source: string): boolean {
  return /^[a-z][\w+.-]+:\/\//i.test(source);
}

async function openPath(path: string, options: SourceOptions): Promise<Source[] | Crawl> {
  try {
    await access(path, constants.R_OK);
    const stats = await stat(path);
    if (!stats.isDirectory() && !stats.isFile()) throw new RebrewError('SOURCE_UNSUPPORTED', path);
    return await (stats.isDirectory() ? openFolder(path, options) : openFile(path, options));
  } catch (error) {
    if (error instanceof RebrewError) throw error;
    const code = systemCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new RebrewError('SOURCE_NOT_FOUND', path);
    throw new RebrewError('SOURCE_UNREADABLE', path, code ?? error);
  }
}

/** Loaded on demand: the HTTP client takes longer to load than all that a folder needs. */
async function openAddress(url: URL, { timeout = DEFAULT_TIMEOUT_SECONDS, at }: SourceOptions): Promise<Source> {
  const milliseconds = Math.ceil(timeout * 1000);
  const replayed = parseReplayAddress(url);
  if (replayed) return (await import('./replay/replay.ts')).openReplay(url, replayed, at, milliseconds);
  const { Upstream } = await import('./upstream.ts');
  return new Upstream(url, milliseconds);
}

async function openSource(source: string, options: SourceOptions): Promise<Source[] | Crawl> {
  if (!isAddress(source)) return openPath(source, options);
  const url = URL.canParse(source) ? new URL(source) : undefined;
  if (url?.protocol === 'file:' && !url.host) return openPath(fileURLToPath(url), options);
  if (!url || !/^https?:$/.test(url.protocol)) throw new RebrewError('SOURCE_UNSUPPORTED', source);
  return [await openAddress(url, options)];
}

/**
 * Opens the SOURCE arguments of a command, and gives the main site. Where two hold the same path, the earlier one
 * wins; but all WARC, ARC and WACZ files are one collection, in the place of the first, and there the date decides.
 */
export async function openSources(sources: readonly string[], options: SourceOptions = {}): Promise<Source> {
  const opened: (Source[] | Crawl)[] = [];
  for (const source of sources) opened.push(await openSource(source, options));
  const crawls = opened.flatMap((part) => ('files' in part ? [part] : []));
  const captured = crawls.length > 0 ? await openCaptures(crawls, options) : [];
  const sites = opened.flatMap((part) => ('files' in part ? (part === crawls[0] ? captured : []) : part));
  const { config } = options;
  const source = joinSites(withOverlay(sites, config?.overlay), options);
  const files = config ? forMainSite(config, originsOf(source, options)).files : [];
  for (const line of await brokenAliases(source, files)) options.warn?.(line);
  return withAliases(source, files);
}
