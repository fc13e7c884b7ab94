// Which header fields cross the proxy, and how they change on the way.
import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { allowRebrew } from '../rewrite/content-security-policy.ts';
import { servedPath } from '../rewrite/served-path.ts';
import { resolveLocation } from '../sources/locations.ts';
import type { Fields, HttpReply } from '../sources/source.ts';
import { type Visit, withoutFields } from './exchange.ts';

const POLICY = 'content-security-policy';
/** Fields that describe the content. The rest concern the upstream's connection, host or cookies, none of them ours. */
const RELAYED =
  /^(?:content-(?:type|length|encoding|range|language|disposition|security-policy)|accept-ranges|etag|last-modified|cache-control|expires|retry-after|refresh|x-frame-options|x-content-type-options|referrer-policy|memento-datetime)$/;
/** Fields that are true of the original's bytes, and not of what we make of them. */
const OF_ORIGINAL = /^(?:content-(?:length|encoding|range)|accept-ranges|etag|expires)$/;
/** Directives that would send reports to the live web, or move our own http addresses to https. */
const UNWANTED_DIRECTIVE = /^\s*(?:report-uri|report-to|upgrade-insecure-requests)(?:\s|$)/i;

/** Those of the named fields that a visit has. */
export function fieldsOfVisit(visit: Visit, names: readonly string[]): Fields {
  return Object.fromEntries(names.map((name) => [name, visit.field(name)]).filter(([, value]) => value !== undefined));
}

export const REDIRECTS: ReadonlySet<number> = new Set([301, 302, 303, 307, 308]);

/** Our path for the address to which an upstream redirects from `asked`; undefined where that is another site. */
export function servedLocation(url: URL, asked: URL, settings: HostSettings): string | undefined {
  // A server behind a proxy or a mapped port often names itself wrongly when it adds a folder's last slash.
  const addsSlash = url.pathname === `${asked.pathname}/`;
  return servedPath(addsSlash ? asked.origin + url.pathname + url.search : url.href, settings);
}

/** What a policy allows from the old host, it must allow from ours, where those addresses now lead. */
function relayPolicy(policy: string, settings: HostSettings): string {
  const hosts = settings.origins.map((origin) => new URL(origin).host);
  const namesSite = (source: string): boolean =>
    hosts.includes(source.replace(/^https?:\/\//i, '').split('/')[0] ?? '');
  const relayDirective = (directive: string): string => {
    const sources = directive.trim().split(/\s+/);
    return sources.some(namesSite) && !sources.includes("'self'") ? `${directive} 'self'` : directive;
  };
  const kept = (one: string): string[] => one.split(';').filter((directive) => !UNWANTED_DIRECTIVE.test(directive));
  return policy
    .split(',')
    .map((one) => kept(one).map(relayDirective).join(';'))
    .join(',');
}

function relayRefresh(refresh: string, base: URL, settings: HostSettings): string {
  const [, delay, address] = /^([\d.\s]+)[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(refresh) ?? [];
  const path = address && servedPath(resolveLocation(address, base)?.href ?? '', settings);
  return path ? `${delay}; url=${path}` : refresh;
}

/** The fields of a reply that we pass on. */
export function relayedFields({ fields, url }: HttpReply, settings: HostSettings): Fields {
  const relayed = Object.fromEntries(Object.entries(fields).filter(([name]) => RELAYED.test(name)));
  if (relayed[POLICY]) relayed[POLICY] = relayPolicy(relayed[POLICY], settings);
  if (relayed.refresh) relayed.refresh = relayRefresh(relayed.refresh, url, settings);
  return { ...relayed, vary: 'accept-encoding' };
}

/** Relayed fields, made right for a document that has been through the rewriter. */
export function documentFields(relayed: Fields, changed: boolean): Fields {
  const policy = relayed[POLICY];
  return {
    ...withoutFields(relayed, OF_ORIGINAL),
    // A page names the version of our scripts, so it must not outlive an upgrade.
    'cache-control': /\bno-store\b/i.test(relayed['cache-control'] ?? '') ? 'no-store' : 'no-cache',
    ...(policy && changed ? { [POLICY]: allowRebrew(policy) } : undefined),
  };
}
