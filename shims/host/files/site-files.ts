import type { HostSettings } from '../../embedding/host-settings.ts';
import { SiteAddresses } from '../../embedding/site-addresses.ts';
import type { FileResult, Files } from '../api/context.ts';
import type { Environment, Method } from '../environment.ts';
import { perform, type Task } from '../task.ts';

const OUTSIDE: FileResult = { found: false, status: 0, outside: true, cause: 'it lies outside this site' };

/** The page's own address. A page that a script wrote has only that of its maker. */
function pageAddress(): URL {
  return new URL(/^https?:/.test(location.href) ? location.href : document.baseURI);
}

/** The site's files, by the addresses that they had or by ours. */
export class SiteFiles extends SiteAddresses implements Files {
  readonly #assets: URL;
  readonly #environment: Environment;

  constructor(settings: HostSettings, assets: URL, environment: Environment) {
    super(settings, new URL('/', pageAddress()));
    this.#assets = assets;
    this.#environment = environment;
  }

  async read(url: URL, method: Method = 'GET'): Promise<FileResult> {
    return this.holds(url) ? this.#environment.fetch(this.served(url), method) : OUTSIDE;
  }

  readNow(url: URL, method: Method = 'GET'): FileResult {
    return this.holds(url) ? this.#environment.fetchNow(this.served(url), method) : OUTSIDE;
  }

  reading(url: URL, method?: Method): Task<FileResult> {
    return perform({ later: () => this.read(url, method), now: () => this.readNow(url, method) });
  }

  asset(path: string): URL {
    return new URL(path, this.#assets);
  }

  documentBase(): URL {
    return this.documentBaseOf(pageAddress(), new URL(document.baseURI));
  }
}
