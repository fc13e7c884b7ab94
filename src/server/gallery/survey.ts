import { defaultTreeAdapter, parseFragment } from 'parse5';
import { describeError } from '../../errors.ts';
import { decodePage, sniffCharset } from '../../rewrite/charset.ts';
import type { ScannedApplet } from '../../scan/result.ts';
import type { ScannedPage } from '../../scan/scan.ts';
import type { Content } from '../../scan/site-reader.ts';
import type { SettledSite } from '../../sources/sites.ts';

const TITLE = /<title\b[^>]{0,100}>(.{0,500}?)<\/title/is;

/** A page with applets. */
export interface Exhibit {
  readonly title: string;
  /** As a scan names it. */
  readonly name: string;
  /** Leads to it from any site. */
  readonly path: string;
  readonly applets: readonly Pick<ScannedApplet, 'code' | 'verdict' | 'reason' | 'missing'>[];
  /** All that a search looks at, folded. */
  readonly words: string;
}

/** Without letter case or accents. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function titleOf({ bytes, charset }: Content): string {
  const written = TITLE.exec(decodePage(bytes, sniffCharset(bytes, charset)))?.[1] ?? '';
  const [text] = parseFragment(written.replaceAll('<', '&lt;')).childNodes;
  return text && defaultTreeAdapter.isTextNode(text) ? text.value.replace(/\s+/g, ' ').trim() : '';
}

/** One reading of an archive for its applets, whose findings can be shown while it goes on. */
export class Survey {
  readonly exhibits: Exhibit[] = [];
  readonly startedAt = performance.now();
  /** Never rejects. */
  readonly finished: Promise<void>;
  endedAt: number | undefined;
  pagesRead = 0;
  /** What ended it early. */
  fault: string | undefined;
  readonly #stop = new AbortController();

  constructor(sites: readonly SettledSite[]) {
    this.finished = this.#read(sites)
      .catch((error: unknown) => {
        this.fault = describeError(error);
      })
      .finally(() => {
        this.endedAt = performance.now();
      });
  }

  stop(): Promise<void> {
    this.#stop.abort();
    return this.finished;
  }

  async #read(sites: readonly SettledSite[]): Promise<void> {
    // Loaded on demand: most servers never show their gallery.
    const { scanSites } = await import('../../scan/scan.ts');
    await scanSites(sites, { readsAtOnce: true, signal: this.#stop.signal, onPage: (page) => this.#add(page) });
    const { compare } = new Intl.Collator('en', { numeric: true });
    this.exhibits.sort((a, b) => compare(a.name, b.name));
  }

  #add({ name, path, content, applets }: ScannedPage): void {
    this.pagesRead++;
    if (applets.length === 0) return;
    const title = titleOf(content);
    this.exhibits.push({
      title: title || (name.split('/').findLast(Boolean) ?? name),
      name,
      // A path that started with two slashes would name a host.
      path: path.replace(/^\/*/, '/'),
      applets: applets.map(({ code, verdict, reason, missing }) => ({ code, verdict, reason, missing })),
      words: folded([title, name, ...applets.map(({ code }) => code)].join(' ')),
    });
  }
}
