import { ByteArray, type CharArray } from '../lang/arrays.ts';
import { OutOfMemoryError } from '../lang/errors.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';

/** Java's bytes are signed and the browser's are not. This and `unsigned` give views of the same memory. */
export function signed(bytes: Uint8Array): ByteArray {
  return new ByteArray(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function unsigned(bytes: Int8Array, offset = 0, length = bytes.length - offset): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}

/** As large as any array may be. */
const MAX_BUFFER_BYTES = 256 * 2 ** 20;

/** The array itself if it has room for so many elements, else a longer copy. */
export function withRoom<T extends ByteArray | CharArray>(array: T, needed: int): T {
  if (needed <= array.length) return array;
  const limit = MAX_BUFFER_BYTES / array.BYTES_PER_ELEMENT;
  if (needed > limit) throw new OutOfMemoryError('Java heap space');
  const longer = new (array.constructor as new (length: int) => T)(Math.min(Math.max(needed, array.length * 2), limit));
  longer.set(array);
  return longer;
}

/** Gives back the size that was asked of a buffer, if it can have it. */
export function checkSize(size: int, least: int): int {
  if (size < least) throw new IllegalArgumentException(`Buffer size ${least > 0 ? '<=' : '<'} 0`);
  if (size > MAX_BUFFER_BYTES) throw new OutOfMemoryError('Java heap space');
  return size;
}

/** Copies as much as is wanted and lies before `end`, and tells how much that was. */
export function transfer<T extends ByteArray | CharArray>(
  from: T,
  start: int,
  end: int,
  into: T,
  at: int,
  wanted: int,
): int {
  const count = Math.min(wanted, end - start);
  into.set(from.subarray(start, start + count), at);
  return count;
}
