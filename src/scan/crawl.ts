import { resolveReference } from '../../shims/embedding/addresses.ts';
import { RebrewError } from '../errors.ts';
import { decodePage, sniffCharset } from '../rewrite/charset.ts';
import { NestingError } from '../rewrite/open-elements.ts';
import { attributeOf, readTags, type Tag } from '../rewrite/tags.ts';
import { isPageType, mayBePage } from '../sources/media-types.ts';
import { type Content, type NoContent, pageLimit, type SiteReader } from './site-reader.ts';

export const DEFAULT_MAX_PAGES = 10_000;
/** Calendars and sortable listings have queries without end. */
const MAX_QUERIES_PER_PATH = 50;
/** A relative link on an error page that is served as found leads ever deeper. */
const MAX_FOLDER_DEPTH = 20;
const MAX_DATA_FILE_BYTES = 2 ** 18;
const LINK_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ['a', 'href'],
  ['area', 'href'],
  ['frame', 'src'],
  ['iframe', 'src'],
]);
/** What parts an address from its neighbours in a script, a parameter or a menu's data file. */
const DELIMITERS = /[\s"'<>|,;={}()[\]\\]+/;
const PAGE_NAME = /\w\.(?:s?html?|php|aspx?|jsp)(?:[?#]|$)/i;
const DATA_FILE_NAME = /^[^\s<>|]+\.(?:txt|dat|cfg|ini|xml|mnu|menu|map|js)$/i;

/** An address that was asked for, and what came. */
export interface Fetched {
  readonly url: URL;
  readonly content: Content | NoContent;
}

function pagesNamedIn(text: string): string[] {
  return text.split(DELIMITERS).filter((word) => PAGE_NAME.test(word));
}

/** The addresses that a page leads to, and the scripts and applets' data files that may name more. */
function referencesIn(text: string): { base: string; links: string[]; files: string[] } {
  const found = { base: '', links: [] as string[], files: [] as string[] };
  const startTag = (tag: Tag): void => {
    const link = attributeOf(tag, LINK_ATTRIBUTES.get(tag.name) ?? '');
    if (link !== undefined) found.links.push(link);
    if (tag.name === 'base') found.base ||= attributeOf(tag, 'href') ?? '';
    for (const { value } of tag.attributes) {
      if (value !== link || /^\s*javascript:/i.test(value)) found.links.push(...pagesNamedIn(value));
      if (/^(?:param|embed|script)$/.test(tag.name) && DATA_FILE_NAME.test(value)) found.files.push(value);
    }
  };
  try {
    readTags(text, [
      {
        startTag,
        rawText(_tag, { start, end }) {
          for (const link of pagesNamedIn(text.slice(start, end))) found.links.push(link);
        },
      },
    ]);
  } catch (error) {
    // The page is named as skipped when it is read for its applets.
    if (!(error instanceof NestingError)) throw error;
  }
  return found;
}

/** Finds the pages of a source that cannot list them, breadth first from its start page, one request at a time. */
export class Crawl {
  /** Whether a limit kept pages out. */
  isCutShort = false;
  readonly #site: SiteReader;
  readonly #maxPages: number;
  readonly #queue = new Set<string>();
  readonly #queries = new Map<string, number>();
  readonly #filesRead = new Set<string>();

  constructor(site: SiteReader, maxPages: number) {
    this.#site = site;
    this.#maxPages = maxPages;
  }

  /** How many addresses are known so far. */
  get size(): number {
    return this.#queue.size;
  }

  /** Throws where the start page cannot be had. */
  async *pages(): AsyncGenerator<Fetched> {
    const start = this.#site.at('/');
    const reached = new Set<string>();
    let home: Content | undefined;
    this.#add(start);
    for (const href of this.#queue) {
      const url = new URL(href);
      const content = await (href === start.href ? this.#startPage(url) : this.#site.read(url, pageLimit));
      if (content.found) {
        // The start page is commonly linked to by its own name too.
        const isHomeAgain = /^\/[^/]*$/.test(content.url.pathname) && home?.bytes.equals(content.bytes);
        if (reached.has(content.url.href) || isHomeAgain || !isPageType(content.type)) continue;
        reached.add(content.url.href);
        home ??= content;
        await this.#follow(content);
      }
      yield { url, content };
    }
  }

  async #startPage(url: URL): Promise<Content> {
    const content = await this.#site.demand(url, pageLimit);
    if (content.found) return content;
    throw new RebrewError('UPSTREAM_FAILED', this.#site.original(url).href, content.fault ?? 'it has no such page');
  }

  async #follow({ url, bytes, charset }: Content): Promise<void> {
    const references = referencesIn(decodePage(bytes, sniffCharset(bytes, charset)));
    const base = this.#site.documentBaseOf(url, resolveReference(references.base, url) ?? url);
    const addAll = (links: readonly string[]): void => {
      for (const link of links) this.#add(resolveReference(link, base));
    };
    addAll(references.links);
    for (const file of references.files.flatMap((name) => resolveReference(name, base) ?? [])) {
      if (this.#filesRead.has(file.href) || this.#filesRead.size >= this.#maxPages) continue;
      this.#filesRead.add(file.href);
      const content = await this.#site.read(file, MAX_DATA_FILE_BYTES);
      if (content.found) addAll(pagesNamedIn(content.bytes.toString()));
    }
  }

  #add(link: URL | undefined): void {
    if (!link || !this.#site.holds(link)) return;
    const { pathname, search } = this.#site.served(link);
    const { href } = this.#site.at(pathname + search);
    if (this.#queue.has(href) || !mayBePage(pathname.replace(/.*\//, ''))) return;
    const queries = this.#queries.get(pathname) ?? 0;
    const isTooDeep = pathname.split('/').length - 2 > MAX_FOLDER_DEPTH;
    if (this.#queue.size >= this.#maxPages || queries >= MAX_QUERIES_PER_PATH || isTooDeep) {
      this.isCutShort = true;
      return;
    }
    this.#queries.set(pathname, queries + 1);
    this.#queue.add(href);
  }
}
