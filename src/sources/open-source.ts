import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { RebrewError, systemCode } from '../errors.ts';
import { DiskTree } from './disk-tree.ts';
import { treeSource } from './file-tree.ts';
import { openSinglePage } from './single-page.ts';
import { joinSites, type SiteChoices } from './sites.ts';
import type { Source } from './source.ts';

export const DEFAULT_TIMEOUT_SECONDS = 20;

export interface SourceOptions extends SiteChoices {
  /** How many seconds an upstream may be silent. */
  readonly timeout?: number;
}

/** Whether a source is written as an address rather than as a path. */
export function isAddress(source: string): boolean {
  return /^[a-z][\w+.-]+:\/\//i.test(source);
}

async function openPath(path: string): Promise<Source> {
  try {
    await access(path, constants.R_OK);
    return (await stat(path)).isDirectory() ? treeSource(new DiskTree(path)) : await openSinglePage(path);
  } catch (error) {
    if (error instanceof RebrewError) throw error;
    const code = systemCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new RebrewError('SOURCE_NOT_FOUND', path);
    throw new RebrewError('SOURCE_UNREADABLE', path, code ?? error);
  }
}

async function openSource(source: string, { timeout = DEFAULT_TIMEOUT_SECONDS }: SourceOptions): Promise<Source> {
  if (!isAddress(source)) return openPath(source);
  const url = URL.canParse(source) ? new URL(source) : undefined;
  if (url?.protocol === 'file:' && !url.host) return openPath(fileURLToPath(url));
  if (!url || !/^https?:$/.test(url.protocol)) throw new RebrewError('SOURCE_UNSUPPORTED', source);
  // Loaded on demand: the HTTP client takes longer to load than all that a folder needs.
  const { Upstream } = await import('./upstream.ts');
  return new Upstream(url, Math.ceil(timeout * 1000));
}

/** Opens the SOURCE arguments of a command as one site. Where two hold the same path, the earlier one wins. */
export async function openSources(sources: readonly string[], options: SourceOptions = {}): Promise<Source> {
  const opened = await Promise.all(sources.map((source) => openSource(source, options)));
  return joinSites(opened, options);
}
