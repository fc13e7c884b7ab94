import { toOriginal, toServed } from '../../embedding/addresses.ts';
import type { HostSettings } from '../../embedding/host-settings.ts';
import type { FileResult, Files } from '../api/context.ts';
import type { Environment, Method } from '../environment.ts';
import { perform, type Task } from '../task.ts';

const OUTSIDE: FileResult = { found: false, status: 0, outside: true, cause: 'it lies outside this site' };

/** The page's own address. A page that a script wrote has only that of its maker. */
function pageAddress(): URL {
  return new URL(/^https?:/.test(location.href) ? location.href : document.baseURI);
}

export function withoutEscapes(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return unescape(escapes);
    }
  });
}

/** The site's files, by the addresses that they had or by ours. */
export class SiteFiles implements Files {
  readonly #server = new URL('/', pageAddress());
  readonly #settings: HostSettings;
  readonly #assets: URL;
  readonly #environment: Environment;

  constructor(settings: HostSettings, assets: URL, environment: Environment) {
    this.#settings = settings;
    this.#assets = assets;
    this.#environment = environment;
  }

  async read(url: URL, method: Method = 'GET'): Promise<FileResult> {
    return this.#holds(url) ? this.#environment.fetch(this.served(url), method) : OUTSIDE;
  }

  readNow(url: URL, method: Method = 'GET'): FileResult {
    return this.#holds(url) ? this.#environment.fetchNow(this.served(url), method) : OUTSIDE;
  }

  reading(url: URL, method?: Method): Task<FileResult> {
    return perform({ later: () => this.read(url, method), now: () => this.readNow(url, method) });
  }

  served(url: URL): URL {
    return toServed(url, this.#settings, this.#server);
  }

  original(url: URL): URL {
    return toOriginal(url, this.#settings, this.#server);
  }

  asset(path: string): URL {
    return new URL(path, this.#assets);
  }

  /** A `<base>` counts, as it did in period browsers, unless it leads off the site: the files are here or nowhere. */
  documentBase(): URL {
    const base = new URL(document.baseURI);
    return this.original(this.#holds(base) ? this.served(base) : pageAddress());
  }

  /** For messages: a file's path in the site, or its whole address if it has none. */
  nameOf(url: URL): string {
    if (!this.#holds(url)) return url.href;
    const { pathname } = this.served(url);
    const { root } = this.#settings;
    return withoutEscapes(pathname.startsWith(root) ? pathname.slice(root.length) : pathname) || '/';
  }

  #holds(url: URL): boolean {
    return this.served(url).origin === this.#server.origin;
  }
}
