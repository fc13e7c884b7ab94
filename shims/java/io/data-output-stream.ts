import type { ByteArray } from '../lang/arrays.ts';
import type { DataOutput } from './data-interfaces.ts';
import { UTFDataFormatException } from './exceptions.ts';
import { encodeUtf, MAX_UTF_LENGTH } from './modified-utf8.ts';
import { FilterOutputStream } from './output-stream.ts';

const BITS = new DataView(new ArrayBuffer(8));

export class DataOutputStream extends FilterOutputStream implements DataOutput {
  protected written: int = 0;

  override write(value: int): void {
    this._target.write(value);
    this.written++;
  }

  override write$range(bytes: ByteArray, offset: int, length: int): void {
    this._target.write$range(bytes, offset, length);
    this.written += length;
  }

  writeByte(value: int): void {
    this._target.write(value & 0xff);
    this.written++;
  }

  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  writeShort(value: int): void {
    this.writeByte(value >> 8);
    this.writeByte(value);
  }

  writeChar(value: int): void {
    this.writeShort(value);
  }

  writeInt(value: int): void {
    this.writeShort(value >> 16);
    this.writeShort(value);
  }

  writeLong(value: long): void {
    this.writeInt(Number(value >> 32n));
    this.writeInt(Number(BigInt.asIntN(32, value)));
  }

  // Processors differ in the sign of the NaN that they make; Java writes one without.

  writeFloat(value: float): void {
    BITS.setFloat32(0, value);
    this.writeInt(Number.isNaN(value) ? 0x7fc00000 : BITS.getInt32(0));
  }

  writeDouble(value: double): void {
    BITS.setFloat64(0, value);
    this.writeLong(Number.isNaN(value) ? 0x7ff8n << 48n : BITS.getBigInt64(0));
  }

  writeBytes(text: string): void {
    for (let index = 0; index < text.length; index++) this.writeByte(text.charCodeAt(index));
  }

  writeChars(text: string): void {
    for (let index = 0; index < text.length; index++) this.writeShort(text.charCodeAt(index));
  }

  writeUTF(text: string): void {
    const bytes = encodeUtf(text);
    if (bytes.length > MAX_UTF_LENGTH)
      throw new UTFDataFormatException(`encoded string too long: ${bytes.length} bytes`);
    this.writeShort(bytes.length);
    this._target.write$range(bytes, 0, bytes.length);
    this.written += bytes.length;
  }

  size(): int {
    return this.written;
  }
}
