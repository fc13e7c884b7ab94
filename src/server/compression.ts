import { promisify } from 'node:util';
import { gzip, gzipSync } from 'node:zlib';
import { negotiate } from '@fastify/accept-negotiator';
import type { Fields } from '../sources/source.ts';
import type { Visit } from './exchange.ts';

/** Anything smaller fits in one packet as it is. */
export const MIN_COMPRESSED_BYTES = 1024;

/** Up to here gzip takes under a millisecond, and costs less memory than many at once in the thread pool. */
const MAX_SYNCHRONOUS_BYTES = 32 * 1024;

/** Undefined where it is not worth doing. */
export async function compress(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  if (bytes.length < MIN_COMPRESSED_BYTES) return undefined;
  return bytes.length <= MAX_SYNCHRONOUS_BYTES ? gzipSync(bytes) : promisify(gzip)(bytes);
}

export function isCompressible(type: string): boolean {
  return /^text\/|[/+](?:xml|json)$|javascript$|^model\/vrml$|^image\/bmp$/.test(type);
}

/** Ranges count uncompressed bytes, so a request for one is never answered compressed. */
export function wantsGzip(visit: Visit): boolean {
  return visit.field('range') === undefined && negotiate(visit.field('accept-encoding') ?? '', ['gzip']) !== null;
}

/** The fields of the compressed form of something, whose ETag is made from that of the plain form. */
export function gzipFields(fields: Fields, etag: string): Fields {
  return { 'content-encoding': 'gzip', etag: etag.replace(/"$/, '-gzip"'), ...fields };
}
