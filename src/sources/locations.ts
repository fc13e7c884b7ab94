import { pathOf } from './names.ts';

export function escapeBeyondAscii(value: string): string {
  return value.replace(/[\x80-\xff]+/g, (bytes) => pathOf([bytes]).slice(1));
}

/** The absolute form of an address in a header, whose bytes beyond ASCII are in no known charset. */
export function resolveLocation(location: string, base?: URL): URL | undefined {
  return URL.parse(escapeBeyondAscii(location), base?.href) ?? undefined;
}

/** Likewise, but only by http or https. */
export function webAddress(location: string, base?: URL): URL | undefined {
  const url = resolveLocation(location, base);
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined;
}
