import { setTimeout } from 'node:timers/promises';
import type { SettledSite } from '../../sources/sites.ts';
import { type Outcome, STATUS, type Visit } from '../exchange.ts';
import { pageOutcome } from '../own-pages.ts';
import { galleryPage } from './gallery-page.ts';
import { parseSearch } from './search.ts';
import { Survey } from './survey.ts';

/** A small site is read within this, and a large one is shown as far as it has been. */
const FIRST_WAIT_MS = 1000;
const FRESH_MS = 60_000;
/** A survey is kept at least this many times as long as it took, so that visitors cannot keep the server reading. */
const REST_FACTOR = 20;

function isStale({ startedAt, endedAt }: Survey): boolean {
  return endedAt !== undefined && performance.now() - endedAt > Math.max(FRESH_MS, REST_FACTOR * (endedAt - startedAt));
}

/** The page at `/_rebrew/`. Nothing is read for it until someone asks. */
export class Gallery {
  readonly #sites: readonly [SettledSite, ...SettledSite[]];
  readonly #assets: string;
  #latest: Survey | undefined;
  /** Is shown until the latest has ended. */
  #previous: Survey | undefined;

  constructor(sites: readonly [SettledSite, ...SettledSite[]], assets: string) {
    this.#sites = sites;
    this.#assets = assets;
  }

  async respond({ address }: Visit): Promise<Outcome> {
    const survey = await this.#survey();
    const [{ settings }] = this.#sites;
    const site = settings.origins[0]?.replace(/^\w+:\/\/|\/$/g, '');
    const page = galleryPage({ survey, search: parseSearch(address.query), site, assets: this.#assets });
    const outcome = pageOutcome(STATUS.ok, page);
    return { ...outcome, fields: { ...outcome.fields, 'cache-control': 'no-store' } };
  }

  async close(): Promise<void> {
    await this.#latest?.stop();
  }

  async #survey(): Promise<Survey> {
    if (!this.#latest || isStale(this.#latest)) {
      this.#previous = this.#latest;
      this.#latest = new Survey(this.#sites);
    }
    const latest = this.#latest;
    const wait = latest.startedAt + FIRST_WAIT_MS - performance.now();
    if (wait > 0) await Promise.race([latest.finished, setTimeout(wait, undefined, { ref: false })]);
    if (latest.endedAt !== undefined) this.#previous = undefined;
    return this.#previous ?? latest;
  }
}
