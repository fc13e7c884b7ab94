// An archive may hold several sites. Each is a Source, and reaches the others' files below NEIGHBOURS.
import { bareHost, NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import type { EnginePreference, HostSettings } from '../../shims/embedding/host-settings.ts';
import { type Configuration, forMainSite } from '../config/configuration.ts';
import { type RuleFinder, ruleFinder } from '../config/page-rules.ts';
import { type Address, parseAddress } from './address.ts';
import { layOver } from './layers.ts';
import { parseOrigin } from './origins.ts';
import type { Answer, Link, Source } from './source.ts';

/** A site, with what its pages are told. */
export interface SettledSite {
  readonly source: Source;
  readonly settings: HostSettings;
  /** Where the configuration has rules for applets. */
  readonly rulesFor?: RuleFinder | undefined;
}

export interface SiteChoices {
  /** As `--origin` takes them. They concern the main site. */
  readonly origins?: readonly string[] | undefined;
  readonly engine?: EnginePreference | undefined;
  readonly config?: Configuration | undefined;
}

/** Reads `/_rebrew/site/HOST/path`. */
export function neighbourAddress({ path, query }: Address): { host: string; address: Address } | undefined {
  if (!path.startsWith(`/${NEIGHBOURS}`)) return undefined;
  const [host = '', ...rest] = path.slice(NEIGHBOURS.length + 1).split('/');
  return { host, address: parseAddress(`/${rest.join('/')}${query}`) };
}

/** Where a site's files lie as seen from the main one: empty, or ending in `/`. */
export function folderOfSite({ host }: Source, main: Source): string {
  return host === main.host ? '' : `${NEIGHBOURS}${host}/`;
}

/** Puts the paths of an answer below a prefix. */
function below(prefix: string, answer: Answer): Answer {
  const place = (path: string): string => (path.startsWith(`/${NEIGHBOURS}`) ? path : prefix + path);
  const placeLink = ({ label, path }: Link): Link => ({ label, path: place(path) });
  if (answer.kind === 'moved') return { kind: 'moved', path: place(answer.path) };
  if (answer.kind === 'listing') return { kind: 'listing', entries: answer.entries.map(placeLink) };
  return answer.kind === 'missing' ? { kind: 'missing' } : answer;
}

function amongNeighbours(site: Source, byHost: ReadonlyMap<string | undefined, Source>): Source {
  return {
    ...site,
    async get(address, options) {
      const abroad = neighbourAddress(address);
      if (!abroad) return site.get(address, options);
      const answer = await byHost.get(abroad.host)?.get(abroad.address, options);
      return answer ? below(`/${NEIGHBOURS}${abroad.host}`, answer) : { kind: 'missing' };
    },
  };
}

/**
 * Makes one Source of the sites that a command's arguments hold. Those of one host are layered, the earlier on top.
 * The main site is the first, unless an origin names another; those that know no host are layers of it.
 */
export function joinSites(sites: readonly Source[], { origins = [] }: SiteChoices): Source {
  const hosts = new Set(sites.flatMap(({ host }) => host ?? []));
  const named = origins.map((origin) => bareHost(new URL(parseOrigin(origin)))).find((host) => hosts.has(host));
  const mainHost = named ?? [...hosts][0];
  const byHost = new Map<string | undefined, Source>();
  for (const site of sites) {
    const host = site.host ?? mainHost;
    const upper = byHost.get(host);
    byHost.set(host, upper ? layOver(upper, site) : site);
  }
  const main = byHost.get(mainHost) as Source;
  if (byHost.size === 1) return main;
  return {
    ...amongNeighbours(main, byHost),
    neighbours: [...byHost.values()].filter((site) => site !== main).map((site) => amongNeighbours(site, byHost)),
    async close() {
      await Promise.all([...byHost.values()].map((site) => site.close()));
    },
  };
}

/** The addresses that the main site had, the stated ones first. */
export function originsOf(main: Source, { origins = [] }: SiteChoices): string[] {
  // A site that knows its host holds it from the root, whatever folder of it an origin names.
  const fromRoot = (url: URL): string => (bareHost(url) === main.host ? `${url.origin}/` : url.href);
  return [...new Set([...origins.map((origin) => fromRoot(new URL(parseOrigin(origin)))), ...main.origins])];
}

/** The sites of a source, the main one first. */
export function sitesOf(main: Source, choices: SiteChoices): [SettledSite, ...SettledSite[]] {
  const { engine = 'auto', config } = choices;
  const mainOrigins = originsOf(main, choices);
  const rules = config ? forMainSite(config, mainOrigins).applets : [];
  const others = main.neighbours ?? [];
  const neighbours = others.length > 0 ? { neighbours: [main, ...others].flatMap(({ host }) => host ?? []) } : {};
  const settle = (source: Source, origins: readonly string[]): SettledSite => ({
    source,
    settings: { engine, origins, root: '/', ...neighbours },
    rulesFor: rules.length > 0 ? ruleFinder(rules, folderOfSite(source, main)) : undefined,
  });
  return [settle(main, mainOrigins), ...others.map((site) => settle(site, [...new Set(site.origins)]))];
}
