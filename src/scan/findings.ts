import type { FileIndex } from './file-index.ts';
import type { Judgement } from './result.ts';
import type { NoContent, SiteReader } from './site-reader.ts';

const MAX_NAMESAKES = 5;
const MAX_NAMED_IN_SENTENCE = 4;

/** `a, b and 3 more`. */
export function inWords(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, MAX_NAMED_IN_SENTENCE);
  const last = all.length > shown.length ? `${all.length - shown.length} more` : shown.pop();
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}

/** What is wrong with one applet, as it is found. */
export class Findings {
  readonly cautions = new Set<string>();
  readonly absentApi = new Set<string>();
  readonly #site: SiteReader;
  readonly #lost = new Map<string, URL>();
  readonly #damaged = new Map<string, string>();

  constructor(site: SiteReader) {
    this.#site = site;
  }

  lose(url: URL): void {
    this.#lost.set(this.#site.nameOf(url), url);
  }

  damage(path: string, cause: string): void {
    this.#damaged.set(path, cause);
  }

  /** For a file that could not be had: it is lost, or has a fault. */
  lack(url: URL, { fault }: NoContent): void {
    if (fault) this.damage(this.#site.nameOf(url), fault);
    else this.lose(url);
  }

  absorb(other: Findings): void {
    for (const caution of other.cautions) this.cautions.add(caution);
    for (const name of other.absentApi) this.absentApi.add(name);
    for (const [path, url] of other.#lost) this.#lost.set(path, url);
    for (const [path, cause] of other.#damaged) this.damage(path, cause);
  }

  conclude(heading: Pick<Judgement, 'code' | 'verdict' | 'reason'>, index: FileIndex): Judgement {
    const elsewhere = [...this.#lost].flatMap(([lost, url]): [string, string[]][] => {
      const others = index
        .namesakesOf(url)
        .slice(0, MAX_NAMESAKES)
        .map((path) => this.#site.nameOf(this.#site.at(path)))
        .filter((path) => path.toLowerCase() !== lost.toLowerCase());
      return others.length > 0 ? [[lost, others]] : [];
    });
    return {
      code: heading.code,
      verdict: heading.verdict,
      missing: [...this.#lost.keys()],
      reason: heading.reason,
      damaged: [...this.#damaged].map(([path, cause]) => ({ path, cause })),
      cautions: [...this.cautions],
      absentApi: [...this.absentApi].sort(),
      elsewhere: Object.fromEntries(elsewhere),
    };
  }
}
