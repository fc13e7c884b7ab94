import { toOriginal, toServed } from './addresses.ts';
import type { HostSettings } from './host-settings.ts';

export function withoutEscapes(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return unescape(escapes);
    }
  });
}

/** Which addresses belong to a site that is served at `server`, by the form that they had or by ours. */
export class SiteAddresses {
  readonly #server: URL;

  constructor(
    protected readonly settings: HostSettings,
    server: URL,
  ) {
    this.#server = server;
  }

  served(url: URL): URL {
    return toServed(url, this.settings, this.#server);
  }

  original(url: URL): URL {
    return toOriginal(url, this.settings, this.#server);
  }

  holds(url: URL): boolean {
    return this.served(url).origin === this.#server.origin;
  }

  /** A `<base>` counts, as it did in period browsers, unless it leads off the site: the files are here or nowhere. */
  documentBaseOf(page: URL, base: URL): URL {
    return this.original(this.holds(base) ? this.served(base) : page);
  }

  /** For messages: a file's path in the site, or its whole address if it has none. */
  nameOf(url: URL): string {
    if (!this.holds(url)) return url.href;
    const { pathname } = this.served(url);
    const { root } = this.settings;
    return withoutEscapes(pathname.startsWith(root) ? pathname.slice(root.length) : pathname) || '/';
  }
}
