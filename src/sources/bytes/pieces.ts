// The content of a plain or gzipped file, in pieces that each know an offset from which they can be had again.
import { crc32, gunzipSync } from 'node:zlib';
import type { Bytes } from './bytes.ts';
import { Inflation, isZlibError } from './inflate.ts';
import { Window } from './window.ts';

/** RFC 1952: the two identifying bytes, and the only compression method. */
export const GZIP_START = Buffer.from([0x1f, 0x8b, 0x08]);
const FLAG = { headerSum: 2, extra: 4, name: 8, comment: 16 } as const;
const FLAGS_OFFSET = 3;
const FIXED_HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
/** A run is about this long, so this is what a request inflates to reach its record. */
const RUN_BYTES = 32 * 1024;
const MAX_RUN_BYTES = 128 * 1024;
const MAX_INFLATED_RUN_BYTES = 8 * 2 ** 20;
const INFLATED_CHUNK_BYTES = 64 * 1024;
/** Each attempt to go on after damage costs a stream, so a file of nothing but damage is given up. */
const MAX_FAILED_MEMBERS = 1000;

/** Reading from the offset `start` of the file, this comes after `skip` bytes of content. */
export interface Place {
  readonly start: number;
  readonly skip: number;
}

export interface Piece extends Place {
  readonly data: Buffer;
  /** How far into the file the reading has come. */
  readonly reached: number;
}

export interface Damage {
  readonly offset: number;
  readonly cause: string;
}

export type Pieces = AsyncGenerator<Piece | Damage>;

export async function* plainPieces(bytes: Bytes, from: number, readAhead: number): Pieces {
  let start = from;
  for await (const data of bytes.chunks(from, bytes.size, readAhead)) {
    yield { start, skip: 0, data, reached: start + data.length };
    start += data.length;
  }
}

/** Where a run of whole members probably ends; 0 if the first member is too long for one. */
function guessRunEnd(ahead: Buffer): number {
  const next = ahead.indexOf(GZIP_START, RUN_BYTES);
  if (next >= 0) return next;
  return ahead.length < MAX_RUN_BYTES ? ahead.length : Math.max(ahead.lastIndexOf(GZIP_START), 0);
}

/** zlib checks each member's sum and fails on half a member, so success proves that the guess was right. */
function inflateRun(run: Buffer): { data: Buffer; length: number } | undefined {
  try {
    const options = { info: true, chunkSize: INFLATED_CHUNK_BYTES, maxOutputLength: MAX_INFLATED_RUN_BYTES };
    // Node's types leave out what `info` returns. zlib stops quietly at a zero byte after a member.
    const result = gunzipSync(run, options) as unknown as { buffer: Buffer; engine: { bytesWritten: number } };
    return result.engine.bytesWritten > 0 ? { data: result.buffer, length: result.engine.bytesWritten } : undefined;
  } catch {
    return undefined;
  }
}

function headerLength(member: Buffer): number | undefined {
  if (member.length < FIXED_HEADER_BYTES + 2 || member.indexOf(GZIP_START) !== 0) return undefined;
  const flags = member.readUInt8(FLAGS_OFFSET);
  let length = FIXED_HEADER_BYTES + (flags & FLAG.extra ? 2 + member.readUInt16LE(FIXED_HEADER_BYTES) : 0);
  for (const text of [FLAG.name, FLAG.comment]) if (flags & text) length = member.indexOf(0, length) + 1 || Infinity;
  length += flags & FLAG.headerSum ? 2 : 0;
  return length < member.length ? length : undefined;
}

/** Streams one member. Returns where it ends, or what is wrong with it. */
async function* oneMember(window: Window, start: number): AsyncGenerator<Piece, number | string> {
  const header = headerLength(await window.at(start, MAX_RUN_BYTES));
  if (header === undefined) return 'no gzip member starts here';
  const inflation = new Inflation(window.bytes, start + header, window.bytes.size);
  const reached = (): number => start + header + inflation.consumed;
  let [skip, sum] = [0, 0];
  try {
    for await (const data of inflation) {
      yield { start, skip, data, reached: reached() };
      skip += data.length;
      sum = crc32(data, sum);
    }
  } catch (error) {
    if (isZlibError(error)) return 'this gzip member is corrupt';
    throw error;
  }
  const trailer = await window.at(reached(), TRAILER_BYTES);
  if (trailer.length < TRAILER_BYTES) return `this gzip member is cut short by the file's end, at ${window.bytes.size}`;
  return trailer.readUInt32LE() === sum ? reached() + TRAILER_BYTES : 'this gzip member fails its checksum';
}

/**
 * Archives have a gzip member for each record, and setting zlib up in Node costs more than inflating a small one. So
 * whole runs of members are inflated in one call. A member is streamed alone only if it is long, or near damage.
 */
export async function* gzipPieces(bytes: Bytes, from: number, readAhead: number): Pieces {
  const window = new Window(bytes, Math.max(readAhead, MAX_RUN_BYTES));
  let failures = 0;
  for (let start = from; start < bytes.size; ) {
    const ahead = await window.at(start, MAX_RUN_BYTES);
    const padding = ahead[0] === 0 ? ahead.findIndex((byte) => byte !== 0) : 0;
    if (padding !== 0) {
      start += padding > 0 ? padding : ahead.length;
      continue;
    }
    const run = inflateRun(ahead.subarray(0, guessRunEnd(ahead)));
    if (run) yield { start, skip: 0, data: run.data, reached: start + run.length };
    const end = run ? start + run.length : yield* oneMember(window, start);
    if (typeof end === 'string') yield { offset: start, cause: end };
    if (typeof end === 'string' && ++failures === MAX_FAILED_MEMBERS) {
      yield { offset: start, cause: 'there is too much damage to read on' };
      return;
    }
    start = typeof end === 'string' ? await window.find(GZIP_START, start + 1) : end;
  }
}
