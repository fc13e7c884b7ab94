import { toServed } from '../../shims/embedding/addresses.ts';
import type { HostSettings } from '../../shims/embedding/host-settings.ts';

/** Stands for our own address, which only the visitor's browser knows for certain. */
export const SERVER = 'http://rebrew.invalid';

/** The path, query and fragment at which we serve an absolute address of the old site; undefined for any other. */
export function servedPath(address: string, settings: HostSettings): string | undefined {
  const absolute = address.replace(/^\/\//, 'http://');
  if (!URL.canParse(absolute)) return undefined;
  const url = new URL(absolute);
  const served = toServed(url, settings, new URL(SERVER));
  return served === url ? undefined : served.href.slice(SERVER.length);
}

/** A site that lived at `http://host/~ann/` links to `/~ann/a.gif`, which we serve as `/a.gif`. */
export function withoutOldFolder(
  { path, query }: { path: string; query: string },
  settings: HostSettings,
): string | undefined {
  return settings.origins
    .map((origin) => new URL(origin))
    .filter(({ pathname }) => pathname !== '/')
    .map((url) => servedPath(url.origin + path + query, { ...settings, origins: [url.href] }))
    .find((served) => served !== undefined);
}
