import { resolveReference } from '../../shims/embedding/addresses.ts';
import { type ExportSettings, fromMainSite } from '../../shims/embedding/name-table.ts';
import { SiteAddresses } from '../../shims/embedding/site-addresses.ts';
import { byteOrderMarkOf, sniffCharset } from '../rewrite/charset.ts';
import { pageSource, type Splice } from '../rewrite/page-source.ts';
import { rewritePage } from '../rewrite/rewrite-page.ts';
import { SERVER, withoutOldFolder } from '../rewrite/served-path.ts';
import { settingsFor } from '../server/page-settings.ts';
import { parseAddress } from '../sources/address.ts';
import { folderOfSite, neighbourAddress, type SettledSite } from '../sources/sites.ts';
import { type Layout, nameOf, type Placed } from './layout.ts';
import { type Moving, relativePath, relinkPage, relinkStylesheet, type Target } from './relink.ts';

/** A file's name in a script's string. */
const NAMED_IN_SCRIPT = /["']([^"'\s<>]{1,200}\.(?:gif|jpe?g|png|au|wav|mid|css|js|html?))\\?["']/gi;
const DOCTYPE = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--(?:(?!-->).)*-->\s*)*<!doctype[^>]*>/is;
/** A later declaration would be out of a browser's sight anyway. */
const DOCTYPE_WINDOW = 1024;

export interface ExportPlan {
  readonly sites: readonly [SettledSite, ...SettledSite[]];
  readonly layout: Layout;
  /** The folder of Rebrew's scripts in the export, ending in `/`. */
  readonly assets: string;
  /** How many parts the table of names has. */
  readonly parts: number;
  /** Whether files are known only by what refers to them. */
  readonly isCrawled: boolean;
}

/** A static host will not repeat the old server's header, so a page that depended on it must say so itself. */
function declareCharset(bytes: Buffer, text: string, charset: string): Splice[] {
  const saysSo = /charset/i.test(text) && sniffCharset(bytes) === charset;
  if (saysSo || byteOrderMarkOf(bytes) || !/[^\t-\r -~]/.test(text)) return [];
  const offset = DOCTYPE.exec(text.slice(0, DOCTYPE_WINDOW))?.[0].length ?? 0;
  return [{ start: offset, end: offset, text: `<meta charset="${charset}">` }];
}

/** A page or style sheet of the source, and what the export makes of it. */
export class ExportedDocument {
  readonly #plan: ExportPlan;
  readonly #file: string;
  readonly #site: SettledSite;
  /** The folder of its site in the export. */
  readonly #folder: string;
  /** As its own site serves it. */
  readonly #url: URL;
  readonly #addresses: SiteAddresses;

  constructor(plan: ExportPlan, { url, file }: Placed) {
    const [main] = plan.sites;
    const abroad = neighbourAddress(parseAddress(url.pathname + url.search));
    const site = abroad && plan.sites.find(({ source }) => source.host === abroad.host);
    this.#plan = plan;
    this.#file = file;
    this.#site = site ?? main;
    this.#folder = folderOfSite(this.#site.source, main.source);
    this.#url = site ? new URL(SERVER + abroad.address.path + abroad.address.query) : url;
    this.#addresses = new SiteAddresses(this.#site.settings, new URL(SERVER));
  }

  async stylesheet(bytes: Buffer): Promise<Uint8Array> {
    const charset = sniffCharset(bytes);
    const sheet = pageSource(bytes, charset);
    return sheet.apply(await relinkStylesheet(this.#moving(sheet.text, charset)));
  }

  /** `stated` is the charset of its HTTP header. Throws a NestingError for a page past the limit. */
  async page(bytes: Buffer, stated: string | undefined): Promise<Uint8Array> {
    const charset = sniffCharset(bytes, stated);
    const page = pageSource(bytes, charset);
    const splices = await relinkPage(this.#moving(page.text, charset));
    if (this.#plan.isCrawled) await this.#followScripts(page.text);
    const relinked = page.apply([...(stated ? declareCharset(bytes, page.text, charset) : []), ...splices]);
    const { assets, parts } = this.#plan;
    const rules = this.#site.rulesFor?.(nameOf(this.#url)) ?? [];
    const told = settingsFor(bytes, this.#site.settings);
    const own: ExportSettings = { ...told, root: relativePath(this.#file, ''), site: this.#folder, parts };
    return rewritePage(relinked, {
      assets: relativePath(this.#file, assets),
      settings: { ...told, root: relativePath(this.#file, this.#folder), ...(rules.length > 0 && { rules }) },
      scripts: [{ file: 'export.js', pages: 'scripted', settings: own }],
      charset,
    }).bytes;
  }

  #moving(text: string, charset: string): Moving {
    const placeOf: Moving['placeOf'] = (address) => {
      const url = this.#addresses.served(address);
      return this.#addresses.holds(url) ? { url, path: nameOf(this.#fromMainSite(url.pathname)) } : undefined;
    };
    return { text, charset, url: this.#url, file: this.#file, locate: (url) => this.#locate(url), placeOf };
  }

  #fromMainSite(path: string): URL {
    return new URL(`${SERVER}/${fromMainSite(this.#folder + path.slice(1), this.#site.settings)}`);
  }

  async #locate(address: URL): Promise<Target | undefined> {
    if (!this.#addresses.holds(address)) return undefined;
    const { pathname, search } = this.#addresses.served(address);
    const shorter = withoutOldFolder({ path: pathname, query: '' }, this.#site.settings);
    for (const path of [pathname, shorter ?? []].flat()) {
      const file = await this.#plan.layout.follow(this.#fromMainSite(path + search));
      if (file !== undefined) return { file, isLost: false };
    }
    return { file: nameOf(this.#fromMainSite(shorter ?? pathname)), isLost: true };
  }

  async #followScripts(text: string): Promise<void> {
    for (const [, name = ''] of text.matchAll(NAMED_IN_SCRIPT)) {
      const url = resolveReference(name, this.#url);
      if (url) await this.#locate(url);
    }
  }
}
