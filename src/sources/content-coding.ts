import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw, type Zlib } from 'node:zlib';
import { RebrewError } from '../errors.ts';
import { refuseBomb } from './bytes/inflate.ts';
import { discard, type HttpReply } from './source.ts';
import { peek, relay } from './streams.ts';

const ZLIB_METHOD_MASK = 0x0f;
const ZLIB_DEFLATE = 8;

type MakeDecoder = (firstByte: number) => Transform & Zlib;

/** Servers disagreed on whether `deflate` has the zlib wrapper, so the first byte decides. */
const DECODERS: ReadonlyMap<string, MakeDecoder> = new Map<string, MakeDecoder>([
  ['gzip', () => createGunzip()],
  ['x-gzip', () => createGunzip()],
  ['br', () => createBrotliDecompress()],
  ['deflate', (first: number) => ((first & ZLIB_METHOD_MASK) === ZLIB_DEFLATE ? createInflate() : createInflateRaw())],
]);

/** The compressions of a reply's body, in the order in which they were applied. */
export function codingsOf({ fields }: HttpReply): string[] {
  const named = fields['content-encoding']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return named.filter((coding) => coding !== 'identity');
}

export function canDecode(reply: HttpReply): boolean {
  return codingsOf(reply).every((coding) => DECODERS.has(coding));
}

async function* namingDamage(body: Readable & Zlib, { url, isRecorded }: HttpReply): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    for await (const chunk of body) {
      size += chunk.length;
      refuseBomb(url.href, body.bytesWritten, size);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof RebrewError
      ? error
      : new RebrewError(isRecorded ? 'SOURCE_DAMAGED' : 'UPSTREAM_FAILED', url.href, error);
  }
}

async function undo(coding: string, reply: HttpReply): Promise<Readable> {
  const { start, whole } = await peek(reply.body, 0);
  const decoder = DECODERS.get(coding);
  if (start.length === 0) return whole;
  if (!decoder) {
    discard(reply);
    throw new RebrewError('UPSTREAM_FAILED', reply.url.href, `unknown content encoding "${coding}"`);
  }
  const decoded = pipeline(whole, decoder(start.readUInt8()), () => undefined);
  return relay(namingDamage(decoded, reply), decoded);
}

/** The same reply with its body decompressed as it is read. */
export async function decodeReply(reply: HttpReply): Promise<HttpReply> {
  const codings = codingsOf(reply);
  if (codings.length === 0) return reply;
  let { body } = reply;
  for (const coding of codings.toReversed()) body = await undo(coding, { ...reply, body });
  const { 'content-encoding': _coding, 'content-length': _length, 'accept-ranges': _ranges, ...fields } = reply.fields;
  const weakened = fields.etag?.startsWith('"') ? { etag: `W/${fields.etag}` } : undefined;
  return { ...reply, body, fields: { ...fields, ...weakened } };
}
