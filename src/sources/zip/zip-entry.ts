// One file of a zip, as PKWARE's APPNOTE describes it.
import { crc32 } from 'node:zlib';
import { RebrewError } from '../../errors.ts';
import { type Bytes, damaged, readBytes } from '../bytes/bytes.ts';
import { Inflation, isZlibError, refuseBomb } from '../bytes/inflate.ts';
import { type Name, nameToText } from '../names.ts';
import type { StoredFile } from '../source.ts';
import { peek, slice, streamOf } from '../streams.ts';

export const LOCAL_SIGNATURE = Buffer.from('PK\x03\x04', 'latin1');
/** Offsets in the header before each file's data (4.3.7). */
export const LOCAL = { shared: 6, nameLength: 26, extraLength: 28, size: 30 } as const;
export const METHOD = { stored: 0, deflated: 8 } as const;
export const FLAG = { encrypted: 1, sizesFollow: 8 } as const;
/** So much is read before any is sent, so that damage in a small file gives an error page. */
const CHECKED_AHEAD_BYTES = 256 * 1024;

export interface ZipEntry {
  /** With forward slashes; a folder's ends in one. */
  readonly path: Name;
  /** Of its local header. */
  readonly offset: number;
  readonly flags: number;
  readonly method: number;
  readonly modified: Date;
  readonly sum: number;
  readonly compressedSize: number;
  readonly size: number;
}

/** Why an entry cannot be read, if its header tells. */
export function obstacleTo({ flags, method }: ZipEntry): string | undefined {
  if (flags & FLAG.encrypted) return 'it is encrypted';
  const isKnown = method === METHOD.stored || method === METHOD.deflated;
  return isKnown ? undefined : `it is compressed by method ${method}, not by deflate`;
}

export async function dataOffset(zip: Bytes, { offset }: ZipEntry): Promise<number> {
  const header = await readBytes(zip, offset, LOCAL.size);
  if (header.length < LOCAL.size || header.indexOf(LOCAL_SIGNATURE) !== 0)
    throw damaged(zip, offset, 'no zip entry starts here');
  return offset + LOCAL.size + header.readUInt16LE(LOCAL.nameLength) + header.readUInt16LE(LOCAL.extraLength);
}

/** Checks the sum before it gives the last chunk, so a damaged file never arrives as if it were whole. */
async function* checked(zip: Bytes, entry: ZipEntry, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const fault = (cause: string): RebrewError => damaged(zip, entry.offset, `${nameToText(entry.path)} ${cause}`);
  let [size, sum] = [0, 0];
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      sum = crc32(chunk, sum);
      if (size > entry.size) throw fault('is larger than it says');
      if (size === entry.size && sum !== entry.sum) throw fault('fails its checksum');
      yield chunk;
    }
  } catch (error) {
    throw isZlibError(error) ? fault('is corrupt') : error;
  }
  if (size < entry.size) throw fault('is cut short');
}

/** From `start` up to but without `end`. A part of a stored entry is read by offset, and so goes unchecked. */
export async function* contentOf(zip: Bytes, entry: ZipEntry, start = 0, end = entry.size): AsyncGenerator<Buffer> {
  const subject = `${zip.name}/${nameToText(entry.path)}`;
  const obstacle = obstacleTo(entry);
  if (obstacle) throw new RebrewError('ZIP_UNSUPPORTED', subject, obstacle);
  refuseBomb(subject, entry.compressedSize, entry.size);
  const data = await dataOffset(zip, entry);
  const dataEnd = Math.min(data + entry.compressedSize, zip.size);
  const isStored = entry.method === METHOD.stored;
  if (isStored && start > 0) yield* zip.chunks(data + start, Math.min(data + end, dataEnd));
  else
    yield* slice(
      checked(zip, entry, isStored ? zip.chunks(data, dataEnd) : new Inflation(zip, data, dataEnd)),
      start,
      end,
    );
}

export function fileOf(zip: Bytes, entry: ZipEntry): StoredFile {
  return {
    kind: 'file',
    name: nameToText(entry.path.replace(/.*\//s, '')),
    size: entry.size,
    modified: entry.modified,
    version: `${zip.version} ${entry.offset} ${zip.identity}`,
    async read(range) {
      const content = contentOf(zip, entry, range?.start, range && range.end + 1);
      return (await peek(streamOf(content), CHECKED_AHEAD_BYTES)).whole;
    },
  };
}
