import { join } from 'node:path';
import type { Crawl } from './captures/open-captures.ts';
import { DiskTree } from './disk-tree.ts';
import { type FileTree, visibleEntries } from './file-tree.ts';
import { mirrorSites } from './mirror/mirror.ts';
import { savedSite } from './mirror/saved-site.ts';
import { type Name, nameToText } from './names.ts';
import { openFile } from './open-file.ts';
import type { OpeningOptions } from './opening.ts';
import type { Source } from './source.ts';

const CRAWL_FILE = /\.(?:w?arc(?:\.gz)?|wacz)$/i;
/** Indexes, logs and checksums, which are kept with a crawl. */
const KEPT_WITH_CRAWL = /\.(?:cdxj?(?:\.gz)?|log|txt|md5|sha\d*)$/i;

/** The WARC, ARC and WACZ files of a folder that holds nothing else of weight. */
async function crawlFilesIn(tree: FileTree): Promise<Name[]> {
  const names: Name[] = [];
  for await (const { name, kind } of visibleEntries(tree)) {
    if (kind === 'file' && CRAWL_FILE.test(name)) names.push(name);
    else if (kind === 'folder' || !KEPT_WITH_CRAWL.test(name)) return [];
  }
  return names;
}

/** Opens a folder as a collection of crawls, as a mirror, or else as one site. */
export async function openFolder(path: string, options: OpeningOptions): Promise<Source[] | Crawl> {
  const tree = new DiskTree(path);
  const crawls: Crawl[] = [];
  for (const name of await crawlFilesIn(tree)) {
    const opened = await openFile(join(path, nameToText(name)), options);
    if ('files' in opened) crawls.push(opened);
  }
  if (crawls[0]) return { ...crawls[0], files: crawls.flatMap(({ files }) => files) };
  return (await mirrorSites(tree)) ?? [savedSite(tree)];
}
