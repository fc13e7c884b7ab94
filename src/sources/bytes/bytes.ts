import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { RebrewError, systemCode } from '../../errors.ts';
import type { StoredFile } from '../source.ts';

const STREAM_CHUNK_BYTES = 64 * 1024;

/** A file, or a part of one, that is read by offset. */
export interface Bytes {
  /** For messages. They reach visitors, so it leaves out where the file lies. */
  readonly name: string;
  /** The same for the same file at every start. */
  readonly identity: string;
  /** Changes whenever the content does. */
  readonly version: string;
  readonly size: number;
  /** From `start` up to but without `end`. `chunkSize` is a hint. */
  chunks(start: number, end: number, chunkSize?: number): AsyncIterable<Buffer>;
}

/** Fewer bytes come back where the file ends sooner. */
export async function readBytes(bytes: Bytes, start: number, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const end = Math.min(start + length, bytes.size);
  for await (const chunk of bytes.chunks(start, end, end - start)) chunks.push(chunk);
  return chunks[0] && chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

/** Holds no descriptor between reads, so a collection may have more files than a process may open. */
export async function bytesOnDisk(path: string): Promise<Bytes> {
  const real = await realpath(path);
  const { size, mtimeMs, ctimeMs } = await stat(real);
  const name = basename(path);
  return {
    name,
    identity: real,
    version: `${size} ${mtimeMs} ${ctimeMs}`,
    size,
    async *chunks(start, end, highWaterMark = STREAM_CHUNK_BYTES) {
      try {
        if (start < end) yield* createReadStream(real, { start, end: end - 1, highWaterMark });
      } catch (error) {
        throw new RebrewError('SOURCE_UNREADABLE', name, systemCode(error));
      }
    },
  };
}

export function bytesOfFile(file: StoredFile): Bytes {
  const { name, version, size } = file;
  return {
    name,
    identity: version,
    version,
    size,
    async *chunks(start, end) {
      if (start < end) yield* await file.read({ start, end: end - 1 });
    },
  };
}

export function partOf(whole: Bytes, name: string, offset: number, size: number): Bytes {
  return {
    name: `${whole.name}/${name}`,
    identity: `${whole.identity}/${name}`,
    version: whole.version,
    size,
    chunks: (start, end, chunkSize) => whole.chunks(offset + start, offset + Math.min(end, size), chunkSize),
  };
}

export function damaged({ name }: Bytes, offset: number, cause: string): RebrewError {
  return new RebrewError('SOURCE_DAMAGED', name, `at offset ${offset}: ${cause}`);
}
