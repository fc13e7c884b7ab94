import { MAX_DOCUMENT_BYTES } from '../server/rewriter.ts';
import { isPageType, mayBePage } from '../sources/media-types.ts';
import { openSources, type SourceOptions } from '../sources/open-source.ts';
import { sitesOf } from '../sources/sites.ts';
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
import { pageLimit, SiteReader, tooLarge } from './site-reader.ts';

export interface ScanOptions extends SourceOptions, Selection {
  /** How many addresses a crawl asks for. */
  readonly maxPages?: number;
  /** With this, the applets are also run. */
  readonly run?: RunOptions | undefined;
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

  async read(services: JudgeServices): Promise<void> {
    const reader = new PageReader(services.site);
    const listing = services.site.source.list?.();
    const pages = listing ? this.#listed(services, listing) : this.#crawled(services.site);
    const first = this.#entries.length;
    for await (const fetched of pages) await this.#readPage(services, reader, fetched);
    for (const entry of this.#entries.splice(first).sort(byName)) this.#entries.push(entry);
  }

  async run(source: string, run: RunOptions): Promise<void> {
    const { origins, engine, timeout, at, progress } = this.#options;
    const entries = this.#entries;
    let done = 0;
    progress?.('Running pages', done, entries.length);
    await runPages({ sources: [source], origins, engine, timeout, at }, run, entries, async (entry, visit) => {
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
      index.add(path);
      const url = site.at(path);
      if (mayBePage(url.pathname.replace(/.*\//, '')) && isSelected(nameOf(site, url), this.#options)) paths.push(path);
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
    const name = nameOf(services.site, content.found ? content.url : url);
    const note = (cause: string | undefined): void => {
      if (cause) this.#problems.push({ path: name, cause });
    };
    if (!content.found) return note(content.fault);
    if (!isPageType(content.type)) return;
    if (!content.complete) return note(tooLarge(MAX_DOCUMENT_BYTES));
    this.#pages++;
    const page = await reader.read(content);
    if (!page) return;
    note(page.skipped);
    const applets: ScannedApplet[] = [];
    for (const tag of page.embeddings) applets.push({ page: name, ...(await judgeApplet(services, page, tag)) });
    // The tags are let go of: their values are slices, which would keep the whole page in memory.
    if (applets.length > 0 || (page.makesMarkup && this.#options.run)) {
      this.#entries.push({
        name,
        path: services.site.serverPathOf(page.url),
        services,
        page: { ...page, embeddings: [] },
        applets: structuredClone(applets),
      });
    }
  }
}

/** Finds every applet of a source, and tells how it will run. Throws RebrewError where the source cannot be opened. */
export async function scan(location: string, options: ScanOptions = {}): Promise<ScanResult> {
  const { engine = 'auto', run } = options;
  const library = await loadLibrary();
  const source = await openSources([location], options);
  try {
    const work = new Scan(options);
    for (const settled of sitesOf(source, options)) {
      const site = new SiteReader(settled.source, settled.settings, settled.source === source);
      await work.read({ site, engine, code: new CodeExaminer(site, library), index: new FileIndex() });
    }
    if (run) await work.run(location, run);
    return work.result;
  } finally {
    await source.close();
  }
}
