import { FormatError } from './format-error.ts';

/** Reads big-endian values in turn, and refuses to pass the end. */
export class ByteReader {
  position = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  private advance(count: number): number {
    if (count > this.remaining) throw new FormatError('it is cut short');
    this.position += count;
    return this.position - count;
  }

  u1(): number {
    return this.view.getUint8(this.advance(1));
  }

  s1(): number {
    return this.view.getInt8(this.advance(1));
  }

  u2(): number {
    return this.view.getUint16(this.advance(2));
  }

  s2(): number {
    return this.view.getInt16(this.advance(2));
  }

  s4(): number {
    return this.view.getInt32(this.advance(4));
  }

  float(): number {
    return this.view.getFloat32(this.advance(4));
  }

  double(): number {
    return this.view.getFloat64(this.advance(8));
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.advance(count), this.position);
  }

  /** A two-byte count, then that many items. */
  list<T>(readItem: () => T): T[] {
    return Array.from({ length: this.u2() }, readItem);
  }
}
