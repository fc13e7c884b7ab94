import { type AddressInfo, isIPv6 } from 'node:net';
import type { FastifyInstance } from 'fastify';
import type { EnginePreference } from '../../shims/embedding/host-settings.ts';
import { type ErrorCode, RebrewError, systemCode } from '../errors.ts';
import { DEFAULT_SITE } from '../package-paths.ts';
import { openSources, type SourceOptions } from '../sources/open-source.ts';
import { parseOrigin } from '../sources/origins.ts';
import { createApp } from './app.ts';
import { assetsPath } from './assets.ts';
import type { Log } from './request-log.ts';
import { Rewriter } from './rewriter.ts';
import { Site } from './site.ts';

export const DEFAULT_PORT = 8080;
export const DEFAULT_HOST = '127.0.0.1';

const LISTEN_ERRORS: ReadonlyMap<string | undefined, ErrorCode> = new Map([
  ['EADDRINUSE', 'PORT_TAKEN'],
  ['EACCES', 'PORT_FORBIDDEN'],
]);

export interface ServerOptions extends SourceOptions {
  /** Folders, pages or http(s) addresses, served as one site. With none, the bundled site is served. */
  readonly sources: readonly string[];
  /** 0 takes any free port. */
  readonly port?: number;
  readonly host?: string;
  /** The addresses that the site had. */
  readonly origins?: readonly string[];
  readonly engine?: EnginePreference;
  /** Gets a line for each request. Without it the server is silent. */
  readonly log?: Log;
}

export interface RunningServer {
  /** Ends in `/`. */
  readonly url: string;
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
  const { sources, host = DEFAULT_HOST, port = DEFAULT_PORT, engine = 'auto', log } = options;
  const stated = options.origins?.map(parseOrigin) ?? [];
  const assets = await assetsPath();
  const source = await openSources(sources.length > 0 ? sources : [DEFAULT_SITE], options);
  const settings = { engine, origins: [...new Set([...stated, ...source.origins])], root: '/' };
  const rewriter = new Rewriter();
  const app = await createApp(new Site({ source, settings, assets, rewriter }), assets, log);
  app.addHook('onClose', () => Promise.all([source.close(), rewriter.close()]));
  await app.ready();
  return { url: await listen(app, host, port), close: () => app.close() };
}
