import type { Bytes } from '../bytes/bytes.ts';
import { type FileTree, type Folder, type FolderIndex, indexNames } from '../file-tree.ts';
import type { Name } from '../names.ts';
import type { StoredFile } from '../source.ts';
import { fileOf, type ZipEntry } from './zip-entry.ts';

/** Where macOS puts the Finder's notes on each file. */
const FINDER_FOLDER = '__MACOSX';
const MAX_DEPTH = 100;

interface Node {
  entry?: ZipEntry;
  children?: Map<Name, Node>;
  index?: FolderIndex;
}

/** A zip's files, read in place. As in a folder, no name that starts with a dot is found, and so no `..` either. */
export class ZipTree implements FileTree {
  readonly #zip: Bytes;
  readonly #root: Node = { children: new Map() };

  constructor(zip: Bytes, entries: readonly ZipEntry[]) {
    this.#zip = zip;
    for (const entry of entries) this.#add(entry);
  }

  entry(names: readonly Name[]): StoredFile | Folder | undefined {
    const node = names.reduce<Node | undefined>((parent, name) => parent?.children?.get(name), this.#root);
    if (!node?.children) return node?.entry && fileOf(this.#zip, node.entry);
    const { children } = node;
    return {
      kind: 'folder',
      index() {
        node.index ??= indexNames([...children.keys()]);
        return Promise.resolve(node.index);
      },
    };
  }

  /** Of two entries with one name the later wins, as it does when a zip is unpacked. */
  #add(entry: ZipEntry): void {
    const names = entry.path.split('/').filter((name) => name !== '' && name !== '.');
    if (names.length > MAX_DEPTH || names.some((name) => name.startsWith('.') || name === FINDER_FOLDER)) return;
    let node = this.#root;
    for (const name of names) {
      node.children ??= new Map();
      const child = node.children.get(name) ?? {};
      node.children.set(name, child);
      node = child;
    }
    node.entry = entry;
  }
}
