// How an export tells its pages where each file lies, which a static host cannot work out for them.
import { NEIGHBOURS } from './addresses.ts';
import type { HostSettings } from './host-settings.ts';

/** Below an export's root, the folder of the table's parts: `0.json` and so on. Each is a list of NameEntry. */
export const NAME_TABLE = '_rebrew/names/';

/** A path and query of the source, and the file that holds it. Both count from the root, and have no escapes. */
export type NameEntry = readonly [name: string, file: string];

/** What an export tells export.js. `root` is that of the export, counted from the page. */
export interface ExportSettings extends HostSettings {
  /** The folder of the page's own site within the export: empty, or ending in `/`. */
  readonly site: string;
  /** How many parts the table has. */
  readonly parts: number;
}

/** Equal for names that differ only in letter case, in how an accent is stored, or in their slashes. */
export function looseKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[/\\]+/g, '/')
    .replace(/\/$/, '');
}

/** A name's part does not depend on its query, so one part answers with and without that. */
export function partOf(name: string, parts: number): number {
  let hash = 0;
  for (const character of looseKey(name.replace(/\?.*/s, ''))) hash = (hash * 31 + character.charCodeAt(0)) >>> 0;
  return hash % parts;
}

/** The shortest form of a path that may lead through several sites. The main one is the first of `neighbours`. */
export function fromMainSite(path: string, { neighbours = [] }: HostSettings): string {
  const last = path.slice(Math.max(0, path.lastIndexOf(NEIGHBOURS)));
  const main = `${NEIGHBOURS}${neighbours[0]}/`;
  return last.startsWith(main) ? last.slice(main.length) : last;
}

/** A file's path as it stands in an address: ASCII that is safe in any attribute and in CSS. */
export function escapePath(file: string): string {
  return encodeURI(file).replace(/[#?'()&:,]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Finds a name as it is spelt, or else the first that is like it. */
export class NameTable {
  readonly #exact = new Map<string, string>();
  readonly #loose = new Map<string, string>();

  constructor(entries: Iterable<NameEntry> = []) {
    for (const [name, file] of entries) this.add(name, file);
  }

  get entries(): Iterable<NameEntry> {
    return this.#exact;
  }

  add(name: string, file: string): void {
    this.#exact.set(name, file);
    if (!this.#loose.has(looseKey(name))) this.#loose.set(looseKey(name), file);
  }

  exactly(name: string): string | undefined {
    return this.#exact.get(name);
  }

  /** A file on disk is the same with any query. */
  find(name: string): string | undefined {
    const like = (wanted: string): string | undefined => this.#exact.get(wanted) ?? this.#loose.get(looseKey(wanted));
    return like(name) ?? like(name.replace(/\?.*/s, ''));
  }
}
