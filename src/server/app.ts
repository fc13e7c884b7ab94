import { Readable } from 'node:stream';
import fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type RouteHandlerMethod,
} from 'fastify';
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import { describeError, RebrewError } from '../errors.ts';
import { parseAddress } from '../sources/address.ts';
import { OWN_PREFIX, serveAssets, withoutVersion } from './assets.ts';
import type { Outcome, Visit } from './exchange.ts';
import { isMuseumRoute, type Museum } from './museum.ts';
import { OpenRequests } from './open-requests.ts';
import { errorPage, missingPage } from './own-pages.ts';
import { describeRequest, type Log } from './request-log.ts';

/** How long a shutdown waits for the requests that it finds open. */
const SHUTDOWN_GRACE_MS = 3000;
const HEALTH = `${OWN_PREFIX}health`;
/** Every request for the site is routed here, as the router refuses paths that are not UTF-8 and old sites have them. */
const SITE_ROUTE = '/';

declare module 'fastify' {
  interface FastifyInstance {
    museum: Museum;
  }
  interface FastifyReply {
    /** A remark for the request log. */
    note: string | undefined;
  }
}

function isOwnRoute(url: string): boolean {
  return url.startsWith(OWN_PREFIX) && !url.startsWith(`/${NEIGHBOURS}`) && !isMuseumRoute(url);
}

function visitOf(request: FastifyRequest, reply: FastifyReply): Visit {
  return {
    address: parseAddress(request.originalUrl),
    method: request.method === 'HEAD' ? 'HEAD' : 'GET',
    field: (name) => request.headers[name]?.toString(),
    whenAbandoned(): AbortSignal {
      const controller = new AbortController();
      reply.raw.once('close', () => reply.raw.writableFinished || controller.abort());
      return controller.signal;
    },
  };
}

function send(reply: FastifyReply, outcome: Outcome): void {
  const { status, fields, body, note } = reply.server.museum.finish(outcome, reply.request.headers.host);
  reply.note = note;
  if (body instanceof Readable) {
    body.once('error', (error) => {
      reply.note = describeError(error);
    });
  }
  reply.code(status).headers(fields).send(body);
}

function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  // A body that fails before its first byte has left its fields behind.
  for (const name of Object.keys(reply.getHeaders())) {
    reply.removeHeader(name);
    reply.raw.removeHeader(name);
  }
  const blamesVisitor = error instanceof Error && 'statusCode' in error && Number(error.statusCode) < 500;
  const code = blamesVisitor ? 'ADDRESS_INVALID' : 'INTERNAL';
  send(reply, errorPage(error instanceof RebrewError ? error : new RebrewError(code, request.originalUrl, error)));
}

/** Not an async handler: fastify would then watch each reply to its end, which costs more than a cached page does. */
function handlerFor(respond: (visit: Visit) => Promise<Outcome>): RouteHandlerMethod {
  return (request, reply) => {
    respond(visitOf(request, reply))
      .then((outcome) => send(reply, outcome))
      .catch((error: unknown) => sendError(error, request, reply));
  };
}

/** Logs each request when it is over, however it ended, and holds a shutdown until then. */
function watchRequests(app: FastifyInstance, log: Log | undefined): void {
  const open = new OpenRequests();
  app.addHook('preClose', () => open.finished(SHUTDOWN_GRACE_MS));
  app.addHook('onRequest', ({ method, originalUrl: url }, reply, done) => {
    const started = performance.now();
    open.begin();
    reply.raw.on('close', () => {
      open.end();
      if (!log || url === HEALTH) return;
      const { headersSent, writableEnded, statusCode } = reply.raw;
      const note = reply.note ?? (writableEnded ? undefined : 'broken off');
      const status = headersSent ? statusCode : undefined;
      log(describeRequest({ method, url, status, milliseconds: performance.now() - started, note }, new Date()));
    });
    done();
  });
}

function refuseWriting(app: FastifyInstance): void {
  app.addHook('onRequest', ({ method, originalUrl }, reply, done) => {
    if (method === 'GET' || method === 'HEAD') done();
    else send(reply.header('allow', 'GET, HEAD'), errorPage(new RebrewError('METHOD_NOT_ALLOWED', originalUrl)));
  });
}

/** The HTTP side of the server: Rebrew's own routes, and the site at every other path. */
export async function createApp(museum: Museum, assets: string, log?: Log): Promise<FastifyInstance> {
  const app = fastify({
    forceCloseConnections: true,
    rewriteUrl: ({ url = '' }) => (isOwnRoute(url) ? withoutVersion(url) : SITE_ROUTE),
    frameworkErrors: sendError,
  });
  app.decorate('museum', museum);
  app.decorateReply('note', undefined);
  watchRequests(app, log);
  refuseWriting(app);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(handlerFor((visit) => missingPage(visit, { kind: 'missing' })));
  app.get(HEALTH, (_request, reply) => reply.header('cache-control', 'no-store').send({ status: 'ok' }));
  app.route({ method: ['GET', 'HEAD'], url: SITE_ROUTE, handler: handlerFor((visit) => museum.respond(visit)) });
  await serveAssets(app, assets);
  return app;
}
