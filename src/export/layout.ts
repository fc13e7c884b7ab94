import { looseKey, type NameEntry, NameTable } from '../../shims/embedding/name-table.ts';
import { withoutEscapes } from '../../shims/embedding/site-addresses.ts';
import type { Opened, SiteReader } from '../scan/site-reader.ts';
import { MAX_DOCUMENT_BYTES } from '../server/rewriter.ts';
import { HTML } from '../sources/media-types.ts';
import { type FileNames, fileNameFor, INDEX_PAGE } from './file-names.ts';

/** A web server may make up pages without end. */
const MAX_FOLLOWED = 50_000;
const MAX_FOLLOWED_DEPTH = 20;

/** A file to write. */
export interface Placed {
  readonly url: URL;
  /** Its path in the export. */
  readonly file: string;
}

export type Warn = (message: string) => void;

export function nameOf({ pathname, search }: URL): string {
  return withoutEscapes(pathname.slice(1) + search);
}

/** Decides which file of the export holds each address of the source. Addresses are as the main site serves them. */
export class Layout {
  /** Grows as pages are found to refer to more. */
  readonly placed: Placed[] = [];
  readonly #table = new NameTable();
  readonly #asked = new Set<string>();
  /** The folders that have no index page, as they are spelt, by their loose keys. */
  readonly #bareFolders = new Map<string, URL>();
  readonly #site: SiteReader;
  readonly #names: FileNames;
  readonly #warn: Warn;
  #followed = 0;

  constructor(site: SiteReader, names: FileNames, warn: Warn) {
    this.#site = site;
    this.#names = names;
    this.#warn = warn;
  }

  get entries(): Iterable<NameEntry> {
    return this.#table.entries;
  }

  /** Places an address that the source lists. A folder is left out unless it has an index page. */
  async add(url: URL): Promise<void> {
    await this.#ask(url, url.pathname === '/');
  }

  /** The file for an address that something refers to, if the source has one. */
  async follow(url: URL): Promise<string | undefined> {
    const name = nameOf(url);
    // A web server tells its own spellings and queries apart.
    const known = this.#site.source.list ? this.#table.find(name) : this.#table.exactly(name);
    if (known !== undefined || this.#asked.has(name)) return known ?? this.#table.find(name);
    this.#asked.add(name);
    if (this.#followed >= MAX_FOLLOWED || url.pathname.split('/').length - 2 > MAX_FOLLOWED_DEPTH) return undefined;
    const file = await this.#ask(this.#bareFolders.get(looseKey(name)) ?? url, true);
    if (file !== undefined && ++this.#followed === MAX_FOLLOWED) {
      this.#warn(`Links were followed to ${MAX_FOLLOWED} files, which is the limit. The rest are left out.`);
    }
    return file ?? this.#table.find(name);
  }

  async #ask(url: URL, wantsListing: boolean): Promise<string | undefined> {
    const opened = await this.#site.open(url);
    if (!opened.found) {
      if (opened.fault) this.#warn(`${nameOf(url)} is left out: ${opened.fault}`);
      return undefined;
    }
    opened.body.on('error', () => undefined).destroy();
    if (opened.answer.kind === 'listing' && !wantsListing) {
      this.#bareFolders.set(looseKey(nameOf(url)), url);
      return undefined;
    }
    const file = (await this.#fileOfTwin(opened)) ?? this.#place(opened);
    if (opened.answer.kind === 'reply' || !url.search) this.#table.add(nameOf(url), file);
    return file;
  }

  /** A web server gives one page for a folder and for its `index.html`, and a crawl often has both. */
  async #fileOfTwin({ url, answer }: Opened): Promise<string | undefined> {
    const folder = new URL('.', url);
    const twin = url.href === folder.href ? new URL(INDEX_PAGE, folder) : folder;
    const file = this.#table.exactly(nameOf(twin));
    const isIndex = url.href === folder.href || url.href === folder.href + INDEX_PAGE;
    if (answer.kind !== 'reply' || !isIndex || file === undefined) return undefined;
    const [own, other] = await Promise.all([url, twin].map((page) => this.#site.readWhole(page, MAX_DOCUMENT_BYTES)));
    return own?.found && other?.found && own.bytes.equals(other.bytes) ? file : undefined;
  }

  #place({ url: given, answer, type }: Opened): string {
    const url = answer.kind === 'reply' ? given : this.#site.at(given.pathname);
    const name = nameOf(url);
    const isIndex = url.pathname.endsWith('/') && answer.kind === 'file' && answer.name === INDEX_PAGE;
    const file = this.#table.exactly(name) ?? (isIndex ? this.#table.exactly(name + INDEX_PAGE) : undefined);
    if (file !== undefined) return file;
    const folders = url.pathname.split('/').map(withoutEscapes);
    const last = folders.pop() ?? '';
    const fileName = fileNameFor(last, withoutEscapes(url.search), answer.kind === 'listing' ? HTML : type);
    const placed = { url, file: this.#names.claim(folders.filter(Boolean), fileName) };
    this.placed.push(placed);
    this.#table.add(name, placed.file);
    if (isIndex) this.#table.add(name + INDEX_PAGE, placed.file);
    return placed.file;
  }
}
