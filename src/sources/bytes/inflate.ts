import { pipeline } from 'node:stream';
import { constants, createInflateRaw } from 'node:zlib';
import { RebrewError, systemCode } from '../../errors.ts';
import type { Bytes } from './bytes.ts';

const MEGABYTE = 2 ** 20;
/** Any data may inflate to this, and to MAX_RATIO times its own size beyond. Web sites stay under 20 times. */
const ALWAYS_ALLOWED_BYTES = 256 * MEGABYTE;
const MAX_RATIO = 200;
const CHUNK_BYTES = 64 * 1024;

export function refuseBomb(subject: string, compressed: number, inflated: number): void {
  if (inflated <= ALWAYS_ALLOWED_BYTES + MAX_RATIO * compressed) return;
  const detail = `${compressed} bytes inflate to ${Math.round(inflated / MEGABYTE)} MB`;
  throw new RebrewError('SOURCE_BOMB', subject, detail);
}

export function isZlibError(error: unknown): boolean {
  return systemCode(error)?.startsWith('Z_') ?? false;
}

/** Inflates a deflate stream as far as it goes. One that is cut short just ends, so its reader checks a size or sum. */
export class Inflation implements AsyncIterable<Buffer> {
  readonly #zlib = createInflateRaw({ chunkSize: CHUNK_BYTES, finishFlush: constants.Z_SYNC_FLUSH });

  constructor(bytes: Bytes, start: number, end: number) {
    // An error in either stream destroys the last one, and so reaches its reader.
    pipeline(bytes.chunks(start, end), this.#zlib, () => undefined);
  }

  /** How many compressed bytes have been used. */
  get consumed(): number {
    return this.#zlib.bytesWritten;
  }

  [Symbol.asyncIterator](): AsyncIterator<Buffer> {
    return this.#zlib[Symbol.asyncIterator]();
  }
}
