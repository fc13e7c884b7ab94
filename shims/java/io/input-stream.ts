import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { JavaObject } from '../lang/object.ts';
import { IOException } from './exceptions.ts';
import type { Closeable } from './serializable.ts';

/** What reading gives at the end of a stream. */
export const END = -1;
/** How many bytes or characters are taken from a source at once. */
export const BUFFER_SIZE = 8192;

export abstract class InputStream extends JavaObject implements Closeable {
  InputStream(): this {
    return this;
  }

  /** The stream at the far end of its filters, or the first that is the applet's own. */
  get _root(): InputStream {
    return this;
  }

  abstract read(): int;

  read$array(into: ByteArray): int {
    return this.read$range(into, 0, into.length);
  }

  read$range(into: ByteArray, offset: int, length: int): int {
    checkArrayRange(offset, length, into.length);
    let count = 0;
    try {
      for (; count < length; count++) {
        const byte = this.read();
        if (byte === END) return count || END;
        into[offset + count] = byte;
      }
    } catch (error) {
      // The bytes before a failure are given; the next call meets it again.
      if (count === 0 || !(error instanceof IOException)) throw error;
    }
    return count;
  }

  skip(count: long): long {
    return skipByReading(count, ByteArray, (into, length) => this.read$range(into, 0, length));
  }

  available(): int {
    return 0;
  }

  close(): void {}

  mark(_limit: int): void {}

  reset(): void {
    throw new IOException('mark/reset not supported');
  }

  markSupported(): boolean {
    return false;
  }
}

export function skipByReading<T>(
  count: long,
  Scratch: new (length: number) => T,
  read: (into: T, length: int) => int,
): long {
  const wanted = Math.max(Number(count), 0);
  const scratch = new Scratch(Math.min(wanted, BUFFER_SIZE));
  let skipped = 0;
  while (skipped < wanted) {
    const got = read(scratch, Math.min(wanted - skipped, BUFFER_SIZE));
    if (got <= 0) break;
    skipped += got;
  }
  return BigInt(skipped);
}

/** How far a skip goes where only so much is left. */
export function skippable(count: long, left: int): int {
  return Math.max(Math.min(Number(count), left), 0);
}
