// Java's bytes are signed and the browser's are not. These are views of the same memory.
import { ByteArray } from '../lang/arrays.ts';

export function signed(bytes: Uint8Array): ByteArray {
  return new ByteArray(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function unsigned(bytes: Int8Array, offset = 0, length = bytes.length - offset): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}
