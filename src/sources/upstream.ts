import type { Address } from './address.ts';
import { isPageType, typeByName } from './media-types.ts';
import { folderOf } from './origins.ts';
import type { HttpReply, RequestOptions, Source } from './source.ts';
import { WebServer } from './web-server.ts';

/** Whether an address names one page, where it could also name a folder without its last slash. */
function namesPage({ pathname, search }: URL): boolean {
  return search !== '' || isPageType(typeByName(pathname) ?? '') || /\.(?:php|aspx?|jsp|cfm|cgi)$/i.test(pathname);
}

/** A site on another web server. */
export class Upstream implements Source {
  readonly origins: readonly string[];
  readonly #server: WebServer;
  readonly #folder: URL;
  /** What stands for `/`: the page that the address names, or else its folder. */
  readonly #start: string;

  /** `timeout` is the longest silence, in milliseconds. */
  constructor(url: URL, timeout: number) {
    const page = namesPage(url);
    this.#folder = new URL(folderOf(url, page));
    this.#start = page ? url.pathname + url.search : this.#folder.pathname;
    this.origins = [this.#folder.href];
    this.#server = new WebServer(url, timeout);
  }

  get(address: Address, options?: RequestOptions): Promise<HttpReply> {
    const target = address.path + address.query;
    return this.#server.request(target === '/' ? this.#start : this.#folder.pathname + target.slice(1), options);
  }

  close(): Promise<void> {
    return this.#server.close();
  }
}
