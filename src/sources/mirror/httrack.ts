// HTTrack renames what it saves: `~ann/a.php?b` becomes `_ann/a1f3c.html`. Its folder hts-cache tells the old names.
import { RebrewError } from '../../errors.ts';
import { isServable } from '../address.ts';
import { bytesOfFile } from '../bytes/bytes.ts';
import type { FileTree } from '../file-tree.ts';
import { webAddress } from '../locations.ts';
import type { Name } from '../names.ts';
import type { StoredFile } from '../source.ts';
import { readAll } from '../streams.ts';
import { zipEntries } from '../zip/zip-directory.ts';
import { fileOf } from '../zip/zip-entry.ts';

export const CACHE_FOLDER = 'hts-cache';
const MAX_TABLE_BYTES = 256 * 2 ** 20;
/** Of hts-cache/new.txt, which has tabs between its columns. */
const COLUMN = { status: 3, url: 7, savedAs: 8 } as const;

export interface Download {
  readonly url: URL;
  /** The host's folder, and the escaped path within it. */
  readonly folder: Name;
  readonly savedAs: string;
  /** For a page, its bytes before HTTrack converted its links. */
  readonly original: StoredFile | undefined;
}

export function isHTTrackProject(tree: FileTree): boolean {
  return tree.entry([CACHE_FOLDER])?.kind === 'folder' || tree.entry(['hts-log.txt'])?.kind === 'file';
}

/** hts-cache/new.zip has an entry for each address, which is empty unless the saved file differs. */
async function originalsIn(tree: FileTree): Promise<Map<string | undefined, StoredFile>> {
  const file = tree.entry([CACHE_FOLDER, 'new.zip']);
  if (file?.kind !== 'file') return new Map();
  const zip = bytesOfFile(file);
  const entries = await zipEntries(zip, {}).catch((error: unknown) => {
    if (error instanceof RebrewError) return [];
    throw error;
  });
  return new Map(
    entries.filter(({ size }) => size > 0).map((entry) => [webAddress(entry.path)?.href, fileOf(zip, entry)]),
  );
}

/** What HTTrack fetched, in order. `folders` are those of the hosts. */
export async function downloadsOf(tree: FileTree, folders: readonly Name[]): Promise<Download[]> {
  const table = tree.entry([CACHE_FOLDER, 'new.txt']);
  if (table?.kind !== 'file' || table.size > MAX_TABLE_BYTES) return [];
  const originals = await originalsIn(tree);
  const hostFolders = new Set(folders);
  const rows = (await readAll(await table.read())).toString('latin1').split('\n');
  return rows.flatMap((row): Download[] => {
    const columns = row.split('\t');
    const url = webAddress((columns[COLUMN.url] ?? '').replace(/^(?!\w+:\/\/)/, 'http://'));
    if (!url || !/^(?:200|304)$/.test(columns[COLUMN.status] ?? '') || !isServable(url.pathname)) return [];
    // The path starts with that of the project as it then lay, which may itself be named after the host.
    const names = (columns[COLUMN.savedAs] ?? '').split(/[/\\]/);
    const depth = names.findLastIndex((name) => hostFolders.has(name) && name.toLowerCase().startsWith(url.hostname));
    const [folder, savedAs] = [names[depth], `/${names.slice(depth + 1).join('/')}`];
    return folder && isServable(savedAs) ? [{ url, folder, savedAs, original: originals.get(url.href) }] : [];
  });
}
