// What the server does for a site on show: it keeps visitors off the live web, and can run a kiosk.
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import { type KioskSettings, OUTSIDE_PATH } from '../../shims/embedding/museum-settings.ts';
import { scriptTag } from '../rewrite/markup.ts';
import type { PageScript } from '../rewrite/rewrite-page.ts';
import { servedPath } from '../rewrite/served-path.ts';
import type { Fields } from '../sources/source.ts';
import { OWN_PREFIX } from './assets.ts';
import { type Outcome, redirectTo, type Visit } from './exchange.ts';
import { Gallery } from './gallery/gallery.ts';
import { respondInKiosk } from './kiosk-viewer.ts';
import { outsidePage } from './own-pages.ts';
import type { SiteRouter } from './site-router.ts';

export const DEFAULT_IDLE_SECONDS = 120;
const POLICY = 'content-security-policy';

export interface MuseumOptions extends Partial<KioskSettings> {
  /** Lets pages load from the live web, and link to it. */
  readonly allowLive?: boolean;
  readonly kiosk?: boolean;
}

/** Whether the museum answers a request's target itself. */
export function isMuseumRoute(url: string): boolean {
  const [path] = url.split('?', 1);
  return path === OWN_PREFIX || path === OUTSIDE_PATH;
}

/** The scripts that a site's pages get. `mainHost` is given for the other sites of an archive. */
export function museumScripts(options: MuseumOptions, mainHost?: string): PageScript[] {
  const { allowLive, kiosk, home = '/', idle = DEFAULT_IDLE_SECONDS, zoom = 'auto' } = options;
  const settings = { home: mainHost ? `/${NEIGHBOURS}${mainHost}${home}` : home, idle, zoom };
  return [
    ...(allowLive ? [] : [{ file: 'guard.js', pages: 'leaving' } as const]),
    ...(kiosk ? [{ file: 'kiosk.js', pages: 'all', settings } as const] : []),
  ];
}

/** Limits where things come from, and nothing else: old pages need inline scripts, and the engine compiles. */
function offlinePolicy(otherSites: string): string {
  const archive = `'self'${otherSites}`;
  return `default-src ${archive} data: blob: 'unsafe-inline' 'unsafe-eval'; form-action ${archive} javascript: mailto:`;
}

/** Stands between the visitors and the sites. */
export class Museum {
  readonly #router: SiteRouter;
  readonly #gallery: Gallery;
  readonly #options: MuseumOptions;
  readonly #assets: string;
  readonly #policy: string | undefined;

  constructor(router: SiteRouter, assets: string, options: MuseumOptions) {
    this.#router = router;
    this.#gallery = new Gallery(router.sites, assets);
    this.#options = options;
    this.#assets = assets;
    const otherSites = router.sites.length > 1 ? ` *.${router.domain}:*` : '';
    this.#policy = options.allowLive ? undefined : offlinePolicy(otherSites);
  }

  respond(visit: Visit): Promise<Outcome> {
    if (visit.address.path === OWN_PREFIX) return this.#gallery.respond(visit);
    if (visit.address.path === OUTSIDE_PATH) return Promise.resolve(this.#outside(visit));
    return this.#options.kiosk ? respondInKiosk(visit, this.#router) : this.#router.respond(visit);
  }

  /** What every answer goes through, errors too. `host` is the request's Host field. */
  finish(outcome: Outcome, host: string | undefined): Outcome {
    const { status, note } = outcome;
    const body = outcome.isOwnPage && this.#options.kiosk ? this.#withKiosk(outcome, host) : outcome.body;
    return { status, note, body, fields: this.#withPolicy(outcome.fields) };
  }

  close(): Promise<void> {
    return this.#gallery.close();
  }

  /** A browser obeys each policy of a comma list, so the page's own holds beside ours. */
  #withPolicy(fields: Fields): Fields {
    if (!this.#policy) return fields;
    if (!fields[POLICY]) return { [POLICY]: this.#policy, ...fields };
    return { ...fields, [POLICY]: `${fields[POLICY]}, ${this.#policy}` };
  }

  #withKiosk({ body }: Outcome, host: string | undefined): Uint8Array {
    const [main] = this.#router.sites;
    const scripts = museumScripts(this.#options, this.#router.siteAt(host) === main ? undefined : main.source.host);
    return Buffer.from(
      `${body}${scripts.map(({ file, settings }) => scriptTag(this.#assets + file, settings)).join('')}`,
    );
  }

  /** A script may name the old host in a way that no splice reaches, so the address may well be ours. */
  #outside(visit: Visit): Outcome {
    const address = new URLSearchParams(visit.address.query).get('url') ?? '';
    const { settings } = this.#router.siteAt(visit.field('host'));
    const path = servedPath(address, settings) ?? this.#router.pathOfServed(address);
    return path === undefined ? outsidePage(address) : redirectTo(path);
  }
}
