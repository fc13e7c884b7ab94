import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { RebrewError } from '../errors.ts';
import { ASSETS_FOLDER } from '../package-paths.ts';

/** Rebrew's own routes lie under this path. */
export const OWN_PREFIX = '/_rebrew/';
const VERSION_LENGTH = 10;
const ANY_VERSION = new RegExp(`^${OWN_PREFIX}[\\da-f]{${VERSION_LENGTH}}/`);

/** The scripts and fonts, by their paths below their folder. */
export async function assetFiles(folder: string = ASSETS_FOLDER): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  const files = entries
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.gz'))
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/'));
  if (files.length === 0) throw new RebrewError('BUILD_MISSING', folder);
  return files.sort();
}

/** The URL path of the scripts and fonts. It holds a digest of them all, so browsers can keep them for good. */
export async function assetsPath(folder: string = ASSETS_FOLDER): Promise<string> {
  const hash = createHash('sha1');
  for (const file of await assetFiles(folder)) hash.update(file).update(await readFile(join(folder, file)));
  return `${OWN_PREFIX}${hash.digest('hex').slice(0, VERSION_LENGTH)}/`;
}

/** Any version is answered, so that a page left open over an upgrade keeps working. */
export function withoutVersion(url: string): string {
  return url.replace(ANY_VERSION, OWN_PREFIX);
}

/** Serves the built assets, compressed where the build has done that. Only `current` is cached without asking. */
export async function serveAssets(app: FastifyInstance, current: string): Promise<void> {
  await app.register(async (scope) => {
    scope.addHook('onSend', (request, reply, _payload, done) => {
      const lasting = request.originalUrl.startsWith(current) && reply.statusCode < 400;
      reply.header('cache-control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
      reply.header('vary', 'accept-encoding');
      done();
    });
    await scope.register(fastifyStatic, { root: ASSETS_FOLDER, prefix: OWN_PREFIX, preCompressed: true, index: false });
  });
}
