import type { Readable } from 'node:stream';
import { constants, gunzipSync } from 'node:zlib';
import { ARC } from '../arc/arc-format.ts';
import { type Bytes, damaged, readBytes } from '../bytes/bytes.ts';
import { GZIP_START, gzipPieces, type Pieces, type Place, plainPieces } from '../bytes/pieces.ts';
import { peek, relay, slice, streamOf } from '../streams.ts';
import { WARC } from '../warc/warc-format.ts';
import { MAX_HEAD_BYTES, type RecordFormat, type RecordHead } from './record-format.ts';

const SNIFFED_BYTES = 4096;
const REQUEST_READ_AHEAD_BYTES = 64 * 1024;

/** A WARC or ARC file. */
export interface RecordFile {
  readonly bytes: Bytes;
  readonly format: RecordFormat;
  readonly isGzipped: boolean;
}

/** Where a record lies, and how long its head and block are together. */
export interface Extent extends Place {
  readonly length: number;
}

/** Whether a record starts near the start, which may itself be damaged or have a byte-order mark. */
function occursIn(start: Buffer, format: RecordFormat): boolean {
  for (let at = 0; at >= 0 && at < SNIFFED_BYTES; at = format.findHead(start, at + 1)) {
    if (typeof format.readHead(start, at) === 'object') return true;
  }
  return false;
}

function inflateStart(start: Buffer): Buffer | undefined {
  try {
    return gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

/** Tells the format by the content. Where the first gzip members are damaged, the name has to tell. */
export async function asRecordFile(bytes: Bytes): Promise<RecordFile | undefined> {
  const start = await readBytes(bytes, 0, SNIFFED_BYTES);
  const isGzipped = start.indexOf(GZIP_START) === 0;
  const content = isGzipped ? inflateStart(start) : start;
  const format = [WARC, ARC].find((candidate) =>
    content ? occursIn(content, candidate) : bytes.name.toUpperCase().endsWith(`.${candidate.name}.GZ`),
  );
  return format && { bytes, format, isGzipped };
}

export function piecesOf({ bytes, isGzipped }: RecordFile, from: number, readAhead: number): Pieces {
  return (isGzipped ? gzipPieces : plainPieces)(bytes, from, readAhead);
}

/** The offset by which a message names a place. */
export function offsetOf({ isGzipped }: RecordFile, { start, skip }: Place): number {
  return isGzipped ? start : start + skip;
}

async function* contentFrom(file: RecordFile, offset: number): AsyncGenerator<Buffer> {
  for await (const piece of piecesOf(file, offset, REQUEST_READ_AHEAD_BYTES)) {
    if ('cause' in piece) throw damaged(file.bytes, piece.offset, piece.cause);
    yield piece.data;
  }
  throw damaged(file.bytes, offset, 'the file ends within this record');
}

/** Gives the head of the record that the index puts at a place, and the stream of its block. */
export async function readRecord(file: RecordFile, extent: Extent): Promise<{ head: RecordHead; block: Readable }> {
  const offset = offsetOf(file, extent);
  const skip = file.isGzipped ? extent.skip : 0;
  const record = streamOf(slice(contentFrom(file, offset), skip, skip + extent.length));
  const { start, whole } = await peek(record, MAX_HEAD_BYTES);
  const head = file.format.readHead(start, 0);
  if (typeof head === 'object') return { head, block: relay(slice(whole, head.size, Infinity), whole) };
  whole.destroy();
  throw damaged(file.bytes, offset, 'the file has changed since it was indexed');
}
