import { LRUCache } from 'lru-cache';
import type { AppletRule } from '../../shims/embedding/host-settings.ts';
import { withoutEscapes } from '../../shims/embedding/site-addresses.ts';
import type { RuleFinder } from '../config/page-rules.ts';
import { fileNameOf } from '../sources/address.ts';
import { mayBePage } from '../sources/media-types.ts';
import { discard, type Source } from '../sources/source.ts';
import type { Outcome, Visit } from './exchange.ts';
import { Site, type SiteOptions } from './site.ts';

const MAX_READY_RULE_SETS = 32;

/** A site whose configuration has rules for applets. Each page is told only the rules that concern it. */
export class RuledSite {
  readonly #source: Source;
  readonly #rulesFor: RuleFinder;
  readonly #plain: Site;
  readonly #byRules: LRUCache<string, Site, readonly AppletRule[]>;

  constructor(options: SiteOptions, rulesFor: RuleFinder) {
    this.#source = options.source;
    this.#rulesFor = rulesFor;
    this.#plain = new Site(options);
    this.#byRules = new LRUCache({
      max: MAX_READY_RULE_SETS,
      memoMethod: (_key, _stale, { context: rules }) =>
        new Site({ ...options, settings: { ...options.settings, rules } }),
    });
  }

  async respond(visit: Visit): Promise<Outcome> {
    const rules = mayBePage(fileNameOf(visit.address)) ? this.#rulesFor(await this.#pageOf(visit)) : [];
    const site = rules.length > 0 ? this.#byRules.memo(JSON.stringify(rules), { context: rules }) : this.#plain;
    return site.respond(visit);
  }

  /** A rule for `index.html` must also hold when the visitor asks for its folder. */
  async #pageOf({ address }: Visit): Promise<string> {
    const path = withoutEscapes(address.path.slice(1));
    const query = withoutEscapes(address.query);
    if (!address.path.endsWith('/')) return path + query;
    const answer = await this.#source.get(address, { method: 'HEAD' });
    discard(answer);
    return path + (answer.kind === 'file' ? answer.name : '') + query;
  }
}
