import { Readable } from 'node:stream';

/** A stream's first bytes, and a stream that still gives all of it. */
export interface Peeked {
  readonly start: Buffer;
  /** Whether `start` is everything. */
  readonly complete: boolean;
  readonly whole: Readable;
}

/** Reads until the stream ends or more than `limit` bytes have come. */
export async function peek(stream: Readable, limit: number): Promise<Peeked> {
  const rest: AsyncIterableIterator<Buffer> = stream[Symbol.asyncIterator]();
  const chunks: Buffer[] = [];
  let complete = false;
  for (let size = 0; size <= limit && !complete; ) {
    const next = await rest.next();
    if (next.done) complete = true;
    else chunks.push(next.value);
    size += next.value?.length ?? 0;
  }
  const start = Buffer.concat(chunks);
  async function* again(): AsyncGenerator<Buffer> {
    yield start;
    yield* rest;
  }
  const whole = complete ? Readable.from([start], { objectMode: false }) : relay(again(), stream);
  return { start, complete, whole };
}

/** Streams chunks that are drawn from `origin`, which is let go of as soon as the reader lets go. */
export function relay(chunks: AsyncIterator<Buffer>, origin: Readable): Readable {
  // The reader learns of an error through `chunks`, whenever it next reads.
  origin.on('error', () => undefined);
  return new Readable({
    read(): void {
      chunks.next().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done): void {
      origin.destroy();
      done(error);
    },
  });
}

export async function readAll(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = await stream.toArray();
  return chunks[0] && chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

/** The bytes from `start` up to but without `end`. Reads no further than it must. */
export async function* slice(chunks: AsyncIterable<Buffer>, start: number, end: number): AsyncGenerator<Buffer> {
  let position = 0;
  for await (const chunk of chunks) {
    const part = chunk.subarray(Math.max(start - position, 0), end - position);
    if (part.length > 0) yield part;
    position += chunk.length;
    if (position >= end) return;
  }
}

export function streamOf(chunks: AsyncIterable<Buffer>): Readable {
  return Readable.from(chunks, { objectMode: false });
}

/** A part of a stream, which is let go of with it. */
export function sliceStream(stream: Readable, start: number, end: number): Readable {
  return relay(slice(stream, start, end), stream);
}
