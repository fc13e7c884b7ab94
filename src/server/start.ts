import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import fastify from 'fastify';
import type { EnginePreference } from '../../shims/embedding/host-settings.ts';
import { rewritePage } from '../rewrite/rewrite-page.ts';

export interface ServerOptions {
  readonly sources: readonly string[];
  readonly port?: number;
  readonly host?: string;
  readonly origins?: readonly string[];
  readonly engine?: EnginePreference;
}

export interface RunningServer {
  /** Ends in `/`. */
  readonly url: string;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const root = resolve(options.sources[0] ?? '.');
  const origins = (options.origins ?? []).map((origin) => origin.replace(/\/?$/, '/'));
  const settings = { engine: options.engine ?? 'auto', origins, root: '/' };
  const app = fastify({ forceCloseConnections: true });
  const assets = fileURLToPath(new URL('../../dist/assets', import.meta.url));
  await app.register(fastifyStatic, { root: assets, prefix: '/_rebrew/' });
  app.get('/*', async (request, reply) => {
    const path = decodeURIComponent(new URL(request.url, 'http://site').pathname).replace(/\/$/, '/index.html');
    if (!/\.s?html?$/i.test(path) || path.includes('..')) return reply.sendFile(path, root);
    const bytes = await readFile(join(root, path)).catch(() => undefined);
    if (!bytes) return reply.code(404).send();
    return reply.type('text/html').send(Buffer.from(rewritePage(bytes, { assets: '/_rebrew/', settings }).bytes));
  });
  const address = await app.listen({ port: options.port ?? 8080, host: options.host ?? '127.0.0.1' });
  return { url: `${address}/`, close: () => app.close() };
}
