import { lstatSync, realpathSync, type Stats } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Readable } from 'node:stream';
import { LRUCache } from 'lru-cache';
import { RebrewError, systemCode } from '../errors.ts';
import { type FileTree, type Folder, type FolderIndex, indexNames } from './file-tree.ts';
import { type Name, nameToBytes, nameToText, pathOf } from './names.ts';
import type { ByteRange, StoredFile } from './source.ts';

/** How many names, over all folders, are kept in memory for finding files in any letter case. */
const MAX_INDEXED_NAMES = 200_000;
const LEADS_NOWHERE: ReadonlySet<string | undefined> = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']);
/** On Windows `GIT~1` is another name for `.git`, and no link. */
const HAS_SHORT_NAMES = process.platform === 'win32';

interface Located {
  /** The path on disk, with no link in it. */
  readonly real: Name;
  readonly stats: Stats;
}

/** A link that cannot be followed, for whatever reason, cannot be shown to stay within the root. */
function realPathOf(path: Name): Name | undefined {
  try {
    return realpathSync.native(nameToBytes(path), 'latin1');
  } catch {
    return undefined;
  }
}

/** Errors reach visitors, so they name the path within the site and leave out where it lies on the disk. */
function unreadable(names: readonly Name[], error: unknown): RebrewError {
  return new RebrewError('SOURCE_UNREADABLE', pathOf(names), systemCode(error));
}

/**
 * A folder on disk. Nothing outside it and no dotfile is found, by whatever links.
 *
 * Every request looks at the disk, so a changed file shows at once. The look is synchronous: it takes microseconds,
 * a fraction of a trip through the thread pool. Contents are read asynchronously.
 */
export class DiskTree implements FileTree {
  /** Ends in the separator. */
  readonly #root: Name;
  /** Requests that arrive in one turn of the event loop share a look at the disk. */
  readonly #thisTurn = new Map<string, StoredFile | Folder | undefined>();
  readonly #indexes = new LRUCache<string, FolderIndex>({
    maxSize: MAX_INDEXED_NAMES,
    sizeCalculation: (index) => Math.min(index.size + 1, MAX_INDEXED_NAMES),
  });

  constructor(folder: string) {
    const root = realpathSync.native(folder, 'latin1');
    this.#root = root.endsWith(sep) ? root : root + sep;
  }

  entry(names: readonly Name[]): StoredFile | Folder | undefined {
    if (names.some((name) => name.startsWith('.') || name.includes('/') || name.includes(sep))) return undefined;
    const path = names.join('/');
    if (this.#thisTurn.size === 0) setImmediate(() => this.#thisTurn.clear());
    if (!this.#thisTurn.has(path)) this.#thisTurn.set(path, this.#look(names));
    return this.#thisTurn.get(path);
  }

  #look(names: readonly Name[]): StoredFile | Folder | undefined {
    try {
      const located = this.#locate(names);
      return located && this.#describe(names, located);
    } catch (error) {
      if (LEADS_NOWHERE.has(systemCode(error))) return undefined;
      throw unreadable(names, error);
    }
  }

  /** Walks down from the root, so that only a path with a link in it pays for being resolved. */
  #locate(names: readonly Name[]): Located | undefined {
    if (names.length === 0 || HAS_SHORT_NAMES) return this.#resolve(names);
    let real = this.#root.slice(0, -1);
    let stats: Stats | undefined;
    for (const name of names) {
      real += sep + name;
      stats = lstatSync(nameToBytes(real), { throwIfNoEntry: false });
      if (!stats) return undefined;
      if (stats.isSymbolicLink()) return this.#resolve(names);
    }
    return stats && { real, stats };
  }

  #resolve(names: readonly Name[]): Located | undefined {
    const real = realPathOf(this.#root + names.join(sep));
    if (real === undefined) return undefined;
    if (!(real + sep).startsWith(this.#root) || real.includes(`${sep}.`, this.#root.length - 1)) return undefined;
    return { real, stats: lstatSync(nameToBytes(real)) };
  }

  #describe(names: readonly Name[], { real, stats }: Located): StoredFile | Folder | undefined {
    const name = names.at(-1) ?? '';
    const version = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino} ${name}/${real}`;
    const fail = (error: unknown): never => {
      throw unreadable(names, error);
    };
    if (stats.isDirectory()) {
      const isLink = names.length > 0 && real !== this.#root + names.join(sep);
      return { kind: 'folder', isLink, index: () => this.#index(real, version).catch(fail) };
    }
    if (!stats.isFile()) return undefined;
    return {
      kind: 'file',
      name: nameToText(name),
      size: stats.size,
      modified: stats.mtime,
      version,
      read: (range) => readFile(real, range).catch(fail),
    };
  }

  async #index(folder: Name, version: string): Promise<FolderIndex> {
    const index = this.#indexes.get(version) ?? indexNames(await readdir(nameToBytes(folder), 'latin1'));
    this.#indexes.set(version, index);
    return index;
  }
}

/** Opens the file first, so that a failure is known before any header is sent. */
async function readFile(path: Name, range?: ByteRange): Promise<Readable> {
  return (await open(nameToBytes(path))).createReadStream(range);
}
