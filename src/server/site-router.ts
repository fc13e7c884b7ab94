import { LRUCache } from 'lru-cache';
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import { fileNameOf } from '../sources/address.ts';
import { isPageType, typeByName } from '../sources/media-types.ts';
import { neighbourAddress, type SettledSite } from '../sources/sites.ts';
import { type Outcome, redirectTo, type Visit } from './exchange.ts';
import type { Site } from './site.ts';
import { labelOf, siteAddress } from './site-names.ts';

/** A crawl may hold thousands of sites, so only those in use are kept ready. */
const MAX_READY_SITES = 32;

/** Pages and style sheets have root-relative links, which need their own host. Applets need ours, to read a file. */
function needsOwnHost(visit: Visit): boolean {
  if (/\btext\/(?:html|css)\b/.test(visit.field('accept') ?? '')) return true;
  const name = fileNameOf(visit.address);
  return visit.field('sec-fetch-dest') !== 'empty' && (name === '' || isPageType(typeByName(name) ?? ''));
}

/** Gives each visit to the site that its Host field names, and to the main site where it names none. */
export class SiteRouter {
  /** The main one first. */
  readonly sites: readonly [SettledSite, ...SettledSite[]];
  readonly domain: string;
  readonly #byName = new Map<string, SettledSite>();
  readonly #ready: LRUCache<SettledSite, Pick<Site, 'respond'>>;

  constructor(sites: SiteRouter['sites'], domain: string, makeSite: (site: SettledSite) => Pick<Site, 'respond'>) {
    this.sites = sites;
    this.domain = domain;
    this.#ready = new LRUCache({ max: MAX_READY_SITES, memoMethod: makeSite });
    for (const site of sites.length > 1 ? sites : []) {
      const { host = '' } = site.source;
      for (const name of [labelOf(host), host, `www.${host}`]) this.#byName.set(`${name}.${domain}`, site);
    }
  }

  respond(visit: Visit): Promise<Outcome> {
    const abroad = neighbourAddress(visit.address);
    if (abroad && this.#byName.has(`${abroad.host}.${this.domain}`) && needsOwnHost(visit)) {
      const { path, query } = abroad.address;
      return Promise.resolve(redirectTo(this.addressOf(abroad.host, visit) + path.slice(1) + query));
    }
    return this.#ready.memo(this.siteAt(visit.field('host'))).respond(visit);
  }

  /** Where this visitor finds a site: `//name.domain:port/`. Only the port is taken from the request. */
  addressOf(host: string, visit: Visit): string {
    return siteAddress(host, this.domain, /:\d+$/.exec(visit.field('host') ?? '')?.[0] ?? '');
  }

  /** For an address under one of the sites' own names, the path that leads there from any site. */
  pathOfServed(address: string): string | undefined {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    const host = url && this.#byName.get(url.hostname)?.source.host;
    return host && `/${NEIGHBOURS}${host}${url.pathname}${url.search}${url.hash}`;
  }

  /** The site that a Host field names. */
  siteAt(field = ''): SettledSite {
    if (this.#byName.size === 0) return this.sites[0];
    const name = field.toLowerCase().replace(/\.?(?::\d+)?$/, '');
    return this.#byName.get(name) ?? this.sites[0];
  }
}
