import { type AddressInfo, isIPv6 } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { type ErrorCode, RebrewError, systemCode } from '../errors.ts';
import { DEFAULT_SITE } from '../package-paths.ts';
import { openSources, type SourceOptions } from '../sources/open-source.ts';
import { sitesOf } from '../sources/sites.ts';
import { createApp } from './app.ts';
import { assetsPath } from './assets.ts';
import { createDocumentCache } from './documents.ts';
import { Museum, type MuseumOptions, museumScripts } from './museum.ts';
import type { Log } from './request-log.ts';
import { Rewriter } from './rewriter.ts';
import { RuledSite } from './ruled-site.ts';
import { Site } from './site.ts';
import { DEFAULT_DOMAIN, siteAddress } from './site-names.ts';
import { SiteRouter } from './site-router.ts';

export const DEFAULT_PORT = 8080;
export const DEFAULT_HOST = '127.0.0.1';

const LISTEN_ERRORS: ReadonlyMap<string | undefined, ErrorCode> = new Map([
  ['EADDRINUSE', 'PORT_TAKEN'],
  ['EACCES', 'PORT_FORBIDDEN'],
]);

export interface ServerOptions extends SourceOptions, MuseumOptions {
  /** Folders, pages, archives or http(s) addresses. With none, the bundled site is served. */
  readonly sources: readonly string[];
  /** 0 takes any free port. */
  readonly port?: number;
  readonly host?: string;
  /** Each site of an archive gets a host name below this one. */
  readonly domain?: string;
  /** Gets a line for each request. Without it the server is silent. */
  readonly log?: Log;
}

export interface RunningServer {
  /** Ends in `/`. */
  readonly url: string;
  /** Where there are several sites, the address of each by its old host, the main one first. */
  readonly sites: ReadonlyMap<string, string>;
  /** Lets open requests finish for a few seconds, then lets go of everything. */
  close(): Promise<void>;
}

/** Gives the address at which the app then listens. */
async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  const name = isIPv6(host) ? `[${host}]` : host;
  try {
    await app.listen({ host, port });
    return `http://${name}:${(app.server.address() as AddressInfo).port}/`;
  } catch (error) {
    await app.close();
    throw new RebrewError(LISTEN_ERRORS.get(systemCode(error)) ?? 'HOST_UNAVAILABLE', `${name}:${port}`);
  }
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { sources, host = DEFAULT_HOST, port = DEFAULT_PORT, domain = DEFAULT_DOMAIN, log } = options;
  const assets = await assetsPath();
  const source = await openSources(sources.length > 0 ? sources : [DEFAULT_SITE], options);
  const sites = sitesOf(source, options);
  const rewriter = new Rewriter();
  const cache = createDocumentCache();
  const router = new SiteRouter(sites, domain, (site) => {
    const scripts = museumScripts(options, site === sites[0] ? undefined : source.host);
    const parts = { ...site, assets, scripts, rewriter, cache };
    return site.rulesFor ? new RuledSite(parts, site.rulesFor) : new Site(parts);
  });
  const museum = new Museum(router, assets, options);
  const app = await createApp(museum, assets, log);
  app.addHook('onClose', () => Promise.all([museum.close().then(() => source.close()), rewriter.close()]));
  await app.ready();
  const url = await listen(app, host, port);
  const addressOf = (site: string): string => `http:${siteAddress(site, domain, `:${new URL(url).port || '80'}`)}`;
  const hosts = sites[0].settings.neighbours ?? [];
  return { url, sites: new Map(hosts.map((site) => [site, addressOf(site)])), close: () => app.close() };
}
