import { pathOf } from './names.ts';

/** The absolute form of an address in a header, whose bytes beyond ASCII are in no known charset. */
export function resolveLocation(location: string, base?: URL): URL | undefined {
  return (
    URL.parse(
      location.replace(/[\x80-\xff]+/g, (bytes) => pathOf([bytes]).slice(1)),
      base?.href,
    ) ?? undefined
  );
}

/** Likewise, but only by http or https. */
export function webAddress(location: string, base?: URL): URL | undefined {
  const url = resolveLocation(location, base);
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined;
}
