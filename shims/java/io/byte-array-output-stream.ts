import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { charsetNamed, DEFAULT_CHARSET } from '../lang/charsets.ts';
import { unitsToText } from '../lang/code-units.ts';
import { checkSize, unsigned, withRoom } from './bytes.ts';
import { EOFException } from './exceptions.ts';
import { BUFFER_SIZE, type InputStream } from './input-stream.ts';
import { OutputStream } from './output-stream.ts';

const FIRST_SIZE = 32;

export class ByteArrayOutputStream extends OutputStream {
  protected buf: ByteArray = new ByteArray(FIRST_SIZE);
  protected count: int = 0;

  ByteArrayOutputStream(size: int = FIRST_SIZE): this {
    this.buf = new ByteArray(checkSize(size, 0));
    return this;
  }

  /** What has been written, not copied. */
  get _written(): Uint8Array {
    return unsigned(this.buf, 0, this.count);
  }

  override write(value: int): void {
    this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = value;
  }

  override write$range(bytes: ByteArray, offset: int, length: int): void {
    checkArrayRange(offset, length, bytes.length);
    this.buf = withRoom(this.buf, this.count + length);
    this.buf.set(bytes.subarray(offset, offset + length), this.count);
    this.count += length;
  }

  writeTo(target: OutputStream): void {
    target.write$range(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toByteArray(): ByteArray {
    return new ByteArray(this._written);
  }

  override toString(): string {
    return DEFAULT_CHARSET.decoder()(this._written);
  }

  toString$encoded(encoding: string): string {
    return charsetNamed(encoding).decoder()(this._written);
  }

  toString$high(highByte: int): string {
    return unitsToText(Uint16Array.from(this._written, (low) => (highByte << 8) | low));
  }
}

/** Reads to the end of a stream, or to the limit. Memory is taken only for bytes that really come. */
export function readUpTo(source: InputStream, limit = Infinity): ByteArray {
  const gathered = new ByteArrayOutputStream();
  const chunk = new ByteArray(Math.min(limit, BUFFER_SIZE));
  while (gathered.size() < limit) {
    const count = source.read$range(chunk, 0, Math.min(limit - gathered.size(), chunk.length));
    if (count <= 0) break;
    gathered.write$range(chunk, 0, count);
  }
  return gathered.toByteArray();
}

export function readExactly(source: InputStream, count: int): ByteArray {
  const bytes = readUpTo(source, count);
  if (bytes.length < count) throw new EOFException();
  return bytes;
}
