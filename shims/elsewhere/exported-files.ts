import { NEIGHBOURS, toServed } from '../embedding/addresses.ts';
import {
  type ExportSettings,
  escapePath,
  fromMainSite,
  NAME_TABLE,
  NameTable,
  partOf,
} from '../embedding/name-table.ts';
import { withoutEscapes } from '../embedding/site-addresses.ts';
import type { FileResult } from '../host/api/context.ts';
import { fetchFile, fetchFileNow } from '../host/files/fetch-file.ts';
import { perform, type Task } from '../host/task.ts';

function tableOf(result: FileResult): NameTable {
  try {
    return new NameTable(result.found ? JSON.parse(new TextDecoder().decode(result.bytes)) : []);
  } catch {
    // Some hosts answer with a page for whatever they lack. The addresses are then tried as they stand.
    return new NameTable();
  }
}

/** Finds the files of an export by the names that scripts and applets use for them. */
export class ExportedFiles {
  readonly #settings: ExportSettings;
  readonly #root: URL;
  readonly #tables = new Map<number, NameTable>();
  readonly #requests = new Map<number, Promise<FileResult>>();

  constructor(settings: ExportSettings) {
    this.#root = new URL(settings.root, location.href);
    this.#settings = { ...settings, root: this.#root.pathname + settings.site };
  }

  /** Where the file of an address lies. What the export lacks keeps its address, less any old host. */
  *locating(address: URL): Task<URL> {
    const url = toServed(address, this.#settings, this.#root);
    for (const name of url.origin === this.#root.origin ? this.#namesFor(url) : []) {
      const file = (yield* this.#table(partOf(name, this.#settings.parts))).find(name);
      if (file === undefined) continue;
      const found = new URL(escapePath(file) + url.search + url.hash, this.#root);
      const isThere = [url.pathname, `${url.pathname}index.html`].map(withoutEscapes);
      return isThere.includes(withoutEscapes(found.pathname)) ? url : found;
    }
    return url;
  }

  /** An address may lie within the export, or count from the old host's root, which is now someone else's. */
  #namesFor({ pathname, search }: URL): string[] {
    const { site, origins } = this.#settings;
    const { length } = this.#root.pathname;
    const within = pathname.startsWith(this.#root.pathname) ? [pathname.slice(length)] : [];
    if (within.some((path) => path.startsWith('_rebrew/') && !path.startsWith(NEIGHBOURS))) return [];
    const onOldHost = origins.map((origin) => toServed(new URL(pathname, origin), this.#settings, this.#root));
    const paths = [
      ...within,
      site + pathname.slice(1),
      ...onOldHost.filter(({ origin }) => origin === this.#root.origin).map((url) => url.pathname.slice(length)),
    ];
    return paths.map((path) => withoutEscapes(fromMainSite(path, this.#settings) + search));
  }

  *#table(part: number): Task<NameTable> {
    const known = this.#tables.get(part);
    if (known) return known;
    const url = new URL(`${NAME_TABLE}${part}.json`, this.#root);
    const later = (): Promise<FileResult> => {
      const request = this.#requests.get(part) ?? fetchFile(url, 'GET');
      this.#requests.set(part, request);
      return request;
    };
    const table = tableOf(yield* perform({ later, now: () => fetchFileNow(url, 'GET') }));
    this.#tables.set(part, table);
    return table;
  }
}
