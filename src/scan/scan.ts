import { MAX_DOCUMENT_BYTES } from '../server/rewriter.ts';
import { isPageType, mayBePage } from '../sources/media-types.ts';
import { openSources, type SourceOptions } from '../sources/open-source.ts';
import { type SettledSite, sitesOf } from '../sources/sites.ts';
import { CodeExaminer } from './code/code-examiner.ts';
import { loadLibrary } from './code/library.ts';
import { Crawl, DEFAULT_MAX_PAGES, type Fetched } from './crawl.ts';
import { FileIndex } from './file-index.ts';
import { type JudgeServices, judgeApplet } from './judge.ts';
import { PageReader, type PageReading } from './read-page.ts';
import { type FileFault, FORMAT_VERSION, type ScannedApplet, type ScanResult } from './result.ts';
import { mergeVisit } from './run/merge-visit.ts';
import { type RunOptions, runPages } from './run/run-pages.ts';
import { isSelected, type Selection } from './selection.ts';
import { type Content, pageLimit, SiteReader, tooLarge } from './site-reader.ts';

/** A page that has been read, with or without applets. */
export interface ScannedPage {
  readonly name: string;
  /** Below the server's root. */
  readonly path: string;
  readonly content: Content;
  readonly applets: readonly ScannedApplet[];
}

export interface ScanOptions extends SourceOptions, Selection {
  /** How many addresses a crawl asks for. */
  readonly maxPages?: number;
  /** With this, the applets are also run. */
  readonly run?: RunOptions | undefined;
  readonly onPage?: (page: ScannedPage) => void;
  /** Reads each page as soon as it is listed. The namesakes of a lost file are then only those listed before it. */
  readonly readsAtOnce?: boolean;
  /** Ends the reading at the next file, by throwing its reason. */
  readonly signal?: AbortSignal;
}

/** A page that has applets, or may show some when it is run. */
interface Entry {
  readonly name: string;
  readonly path: string;
  readonly page: PageReading;
  /** Those of its site. */
  readonly services: JudgeServices;
  applets: readonly ScannedApplet[];
}

function byName(a: Entry, b: Entry): number {
  return Number(a.name > b.name) - Number(a.name < b.name);
}

function nameOf(site: SiteReader, url: URL): string {
  return site.nameOf(url) + url.search;
}

class Scan {
  readonly #options: ScanOptions;
  readonly #entries: Entry[] = [];
  readonly #problems: FileFault[] = [];
  #pages = 0;

  constructor(options: ScanOptions) {
    this.#options = options;
  }

  get result(): ScanResult {
    const applets = this.#entries.flatMap((entry) => entry.applets);
    return { formatVersion: FORMAT_VERSION, applets, pages: this.#pages, problems: this.#problems };
  }

  /** The main site comes first. */
  async read(sites: readonly SettledSite[]): Promise<void> {
    const library = await loadLibrary();
    for (const [rank, { source, settings, rulesFor }] of sites.entries()) {
      const site = new SiteReader(source, settings, rank === 0);
      const code = new CodeExaminer(site, library);
      await this.#readSite({ site, engine: settings.engine, rulesFor, code, index: new FileIndex() });
    }
  }

  async #readSite(services: JudgeServices): Promise<void> {
    const reader = new PageReader(services.site);
    const listing = services.site.source.list?.();
    const pages = listing ? this.#listed(services, listing) : this.#crawled(services.site);
    const first = this.#entries.length;
    for await (const fetched of pages) await this.#readPage(services, reader, fetched);
    for (const entry of this.#entries.splice(first).sort(byName)) this.#entries.push(entry);
  }

  async run(source: string, run: RunOptions): Promise<void> {
    const { origins, engine, timeout, at, config, progress } = this.#options;
    const entries = this.#entries;
    let done = 0;
    progress?.('Running pages', done, entries.length);
    await runPages({ sources: [source], origins, engine, timeout, at, config }, run, entries, async (entry, visit) => {
      entry.applets = await mergeVisit(entry.applets, visit, async (embedding) => ({
        page: entry.name,
        ...(await judgeApplet(entry.services, entry.page, embedding)),
      }));
      if (visit.ending && entry.applets.length === 0)
        this.#problems.push({ path: entry.name, cause: visit.ending.error.message });
      progress?.('Running pages', ++done, entries.length);
    });
  }

  async *#listed({ site, index }: JudgeServices, listing: AsyncIterable<string>): AsyncGenerator<Fetched> {
    const paths: string[] = [];
    for await (const path of listing) {
      this.#options.signal?.throwIfAborted();
      index.add(path);
      const url = site.at(path);
      if (!mayBePage(url.pathname.replace(/.*\//, '')) || !isSelected(nameOf(site, url), this.#options)) continue;
      if (this.#options.readsAtOnce) yield { url, content: await site.read(url, pageLimit) };
      else paths.push(path);
    }
    for (const [done, path] of paths.entries()) {
      this.#options.progress?.('Reading pages', done, paths.length);
      const url = site.at(path);
      yield { url, content: await site.read(url, pageLimit) };
    }
  }

  async *#crawled(site: SiteReader): AsyncGenerator<Fetched> {
    const crawl = new Crawl(site, this.#options.maxPages ?? DEFAULT_MAX_PAGES);
    let done = 0;
    for await (const fetched of crawl.pages()) {
      this.#options.progress?.('Crawling', ++done, crawl.size);
      const { url, content } = fetched;
      if (isSelected(nameOf(site, content.found ? content.url : url), this.#options)) yield fetched;
    }
    if (crawl.isCutShort)
      this.#problems.push({ path: '/', cause: 'the crawl reached a limit, so pages were left out' });
  }

  async #readPage(services: JudgeServices, reader: PageReader, { url, content }: Fetched): Promise<void> {
    this.#options.signal?.throwIfAborted();
    const name = nameOf(services.site, content.found ? content.url : url);
    const note = (cause: string | undefined): void => {
      if (cause) this.#problems.push({ path: name, cause });
    };
    if (!content.found) return note(content.fault);
    if (!isPageType(content.type)) return;
    if (!content.complete) return note(tooLarge(MAX_DOCUMENT_BYTES));
    this.#pages++;
    const page = await reader.read(content);
    const place = { name, path: services.site.serverPathOf(content.url) };
    if (!page) return this.#options.onPage?.({ ...place, content, applets: [] });
    note(page.skipped);
    const judged: ScannedApplet[] = [];
    for (const tag of page.embeddings) judged.push({ page: name, ...(await judgeApplet(services, page, tag)) });
    // The tags are let go of: their values are slices, which would keep the whole page in memory.
    const applets = structuredClone(judged);
    this.#options.onPage?.({ ...place, content, applets });
    if (applets.length > 0 || (page.makesMarkup && this.#options.run)) {
      this.#entries.push({ ...place, services, page: { ...page, embeddings: [] }, applets });
    }
  }
}

/** Reads sites that are open already, and runs nothing. */
export async function scanSites(sites: readonly SettledSite[], options: Omit<ScanOptions, 'run'>): Promise<ScanResult> {
  const work = new Scan(options);
  await work.read(sites);
  return work.result;
}

/** Finds every applet of a source, and tells how it will run. Throws RebrewError where the source cannot be opened. */
export async function scan(location: string, options: ScanOptions = {}): Promise<ScanResult> {
  const { run } = options;
  const source = await openSources([location], options);
  try {
    const work = new Scan(options);
    await work.read(sitesOf(source, options));
    if (run) await work.run(location, run);
    return work.result;
  } finally {
    await source.close();
  }
}
