// The addresses of pywb, OpenWayback and the Wayback Machine: PREFIX/TIMESTAMP[MODIFIER]/ORIGINAL.
import { webAddress } from '../locations.ts';

/** The timestamp and a modifier such as `mp_` may both be left out. Proxies merge the original's two slashes. */
const WITH_SCHEME = /^([^?]*?\/)(?:(\d{4,14})?\*?(?:[a-z]{2}_)?\/)?(https?):\/{1,2}(.+)$/i;
/** Without the original's scheme, only a full timestamp tells such an address from a folder named after a year. */
const WITHOUT_SCHEME = /^([^?]*?\/)(\d{14})(?:[a-z]{2}_)?\/()([\w-]+(?:\.[\w-]+)+(?::\d+)?\/.*)$/i;

export interface ReplayAddress {
  /** The collection's path on the replay server, ending in `/`. */
  readonly prefix: string;
  readonly timestamp: string | undefined;
  readonly original: URL;
}

export function parseReplayAddress({ pathname, search }: URL): ReplayAddress | undefined {
  const target = pathname + search;
  const [, prefix, timestamp, scheme, rest] = WITH_SCHEME.exec(target) ?? WITHOUT_SCHEME.exec(target) ?? [];
  const original = webAddress(`${scheme || 'http'}://${rest}`);
  return prefix && original ? { prefix, timestamp, original } : undefined;
}

/** `id_` asks for a capture's own bytes, with no banner and no link rewritten. */
export function rawPath({ prefix, timestamp = '', original }: ReplayAddress): string {
  return `${prefix}${timestamp}id_/${original.origin}${original.pathname}${original.search}`;
}
