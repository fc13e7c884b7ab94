import { setImmediate } from 'node:timers/promises';
import { RebrewError } from '../errors.ts';
import type { Address } from './address.ts';
import { looseName, type Name, nameToText, pathOf } from './names.ts';
import type { Answer, Link, Source, StoredFile } from './source.ts';

/** The names in a folder, grouped by `looseName`. */
export type FolderIndex = ReadonlyMap<string, readonly Name[]>;

export interface Folder {
  readonly kind: 'folder';
  /** Whether this is a second name for a folder of the tree, which may well be one above it. */
  readonly isLink?: boolean;
  index(): Promise<FolderIndex>;
}

/** Files in folders, such as a folder on disk. `treeSource` adds what a web server did with them. */
export interface FileTree {
  /** What lies at exactly this path, if it may be served. */
  entry(names: readonly Name[]): StoredFile | Folder | undefined;
}

interface Found {
  readonly names: readonly Name[];
  readonly entry: StoredFile | Folder;
}

/** The defaults of the period's web servers, best first. */
export const INDEX_PAGES: readonly Name[] = ['index', 'default', 'welcome', 'home'].flatMap((stem) =>
  ['html', 'htm', 'shtml', 'xhtml', 'php', 'asp'].map((extension) => `${stem}.${extension}`),
);
/** Folders that differ only in case and link to each other would multiply the search at every step. */
const MAX_SPELLINGS = 16;
const MAX_SUGGESTIONS = 8;
/** Listing a huge folder lets other requests in after this many entries. */
const ENTRIES_PER_TURN = 200;

export function indexNames(names: readonly Name[]): FolderIndex {
  const index = new Map<string, Name[]>();
  for (const name of names.toSorted()) {
    const loose = looseName(name);
    index.set(loose, [...(index.get(loose) ?? []), name]);
  }
  return index;
}

export function subTree(tree: FileTree, folder: readonly Name[]): FileTree {
  return { entry: (names) => tree.entry([...folder, ...names]) };
}

/** What lies at a tree's top and may be served. */
export async function* visibleEntries(tree: FileTree): AsyncGenerator<{ name: Name; kind: 'file' | 'folder' }> {
  const root = tree.entry([]);
  for (const names of root?.kind === 'folder' ? (await root.index()).values() : []) {
    for (const name of names) {
      const kind = tree.entry([name])?.kind;
      if (kind) yield { name, kind };
    }
  }
}

/** The name of a folder that has the top of a tree to itself, but for names that are `ignored`. */
export async function soleFolderOf(tree: FileTree, ignored: RegExp): Promise<Name | undefined> {
  let sole: Name | undefined;
  for await (const { name, kind } of visibleEntries(tree)) {
    if (ignored.test(name)) continue;
    if (kind === 'file' || sole !== undefined) return undefined;
    sole = name;
  }
  return sole;
}

function at(tree: FileTree, names: readonly Name[]): Found[] {
  const entry = tree.entry(names);
  return entry ? [{ names, entry }] : [];
}

async function indexOf({ entry }: Found): Promise<FolderIndex> {
  return entry.kind === 'folder' ? entry.index() : new Map();
}

/** What a folder holds under a name: the exact spelling first, then the others. */
function spellings(tree: FileTree, folder: Found, index: FolderIndex, name: Name): Found[] {
  const others = index.get(looseName(name))?.filter((other) => other !== name) ?? [];
  return [name, ...others].flatMap((spelling) => at(tree, [...folder.names, spelling]));
}

/** Follows a path in any letter case, as far as it leads. */
async function deepest(tree: FileTree, names: readonly Name[]): Promise<Found | undefined> {
  let reached = at(tree, []);
  for (const name of names) {
    const next: Found[] = [];
    for (const folder of reached) next.push(...spellings(tree, folder, await indexOf(folder), name));
    if (next.length === 0) break;
    reached = next.slice(0, MAX_SPELLINGS);
  }
  return reached[0];
}

function linkTo({ names, entry }: Found): Link {
  const slash = entry.kind === 'folder' && names.length > 0 ? '/' : '';
  return { label: nameToText(names.at(-1) ?? '') + slash, path: pathOf(names) + slash };
}

async function linksIn(tree: FileTree, folder: Found, groups: Iterable<readonly Name[]>): Promise<Link[]> {
  const links: Link[] = [];
  for (const [position, name] of [...groups].flat().entries()) {
    if (position % ENTRIES_PER_TURN === 0) await setImmediate();
    links.push(...at(tree, [...folder.names, name]).map(linkTo));
  }
  return links;
}

/** Files with the lost name but another ending, then the nearest folder that does exist. */
async function suggest(tree: FileTree, nearest: Found, lost: Name): Promise<Link[]> {
  const stem = (name: string): string => name.replace(/\.[^.]*$/, '');
  const wanted = stem(looseName(lost));
  const alike = [...(await indexOf(nearest))].filter(([name]) => stem(name) === wanted).map(([, names]) => names);
  const links = await linksIn(tree, nearest, alike.slice(0, MAX_SUGGESTIONS));
  return nearest.names.length > 0 ? [...links, linkTo(nearest)] : links;
}

async function folderAnswer(tree: FileTree, folder: Found): Promise<Answer> {
  const index = await indexOf(folder);
  for (const name of INDEX_PAGES.filter((candidate) => index.has(candidate))) {
    const page = spellings(tree, folder, index, name).find(({ entry }) => entry.kind === 'file')?.entry;
    if (page?.kind === 'file') return page;
  }
  return { kind: 'listing', entries: await linksIn(tree, folder, index.values()) };
}

async function answer(tree: FileTree, { path, names }: Address): Promise<Answer> {
  const found = at(tree, names)[0] ?? (await deepest(tree, names));
  if (!found) return { kind: 'missing' };
  const lost = names[found.names.length];
  if (lost !== undefined) return { kind: 'missing', suggest: () => suggest(tree, found, lost) };
  // Relative links depend on the last slash, so a folder must have one and a file must not.
  if (path.endsWith('/') !== (found.entry.kind === 'folder')) return { kind: 'moved', path: linkTo(found).path };
  return found.entry.kind === 'file' ? found.entry : folderAnswer(tree, found);
}

async function* filesBelow(tree: FileTree, names: readonly Name[]): AsyncGenerator<string> {
  let inside: Name[] = [];
  try {
    const entry = tree.entry(names);
    if (entry?.kind === 'file') yield pathOf(names);
    else if (entry && !entry.isLink) inside = [...(await entry.index()).values()].flat();
  } catch (error) {
    if (!(error instanceof RebrewError)) throw error;
    yield pathOf(names);
  }
  for (const name of inside) yield* filesBelow(tree, [...names, name]);
}

/** Serves a tree with index pages, listings, and any letter case. */
export function treeSource(tree: FileTree): Source {
  return {
    origins: [],
    get: (address) => answer(tree, address),
    list: () => filesBelow(tree, []),
    close: () => Promise.resolve(),
  };
}
