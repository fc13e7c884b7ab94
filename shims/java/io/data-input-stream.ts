import type { Blocking } from '../../jvm/values.ts';
import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { OutOfMemoryError } from '../lang/errors.ts';
import type { DataInput } from './data-interfaces.ts';
import { EOFException } from './exceptions.ts';
import { FilterInputStream } from './filter-input-stream.ts';
import { END } from './input-stream.ts';
import { CARRIAGE_RETURN, LINE_FEED } from './line-counter.ts';
import { decodeUtf } from './modified-utf8.ts';
import { awaitInput } from './piped-streams.ts';
import { PushbackInputStream } from './pushback-input-stream.ts';

/** Text that grows a character at a time takes many times its length in memory. */
const MAX_LINE_LENGTH = 2 ** 24;
const BITS = new DataView(new ArrayBuffer(8));

export class DataInputStream extends FilterInputStream implements DataInput {
  override read$array(into: ByteArray): int {
    return this._source.read$range(into, 0, into.length);
  }

  readFully(into: ByteArray): void {
    this.readFully$range(into, 0, into.length);
  }

  readFully$range(into: ByteArray, offset: int, length: int): void {
    checkArrayRange(offset, length, into.length);
    for (let done = 0; done < length; ) {
      const count = this._source.read$range(into, offset + done, length - done);
      if (count < 0) throw new EOFException();
      done += count;
    }
  }

  skipBytes(count: int): int {
    let done = 0;
    while (done < count) {
      const skipped = Number(this._source.skip(BigInt(count - done)));
      if (skipped <= 0) break;
      done += skipped;
    }
    return done;
  }

  readUnsignedByte(): int {
    const value = this._source.read();
    if (value < 0) throw new EOFException();
    return value;
  }

  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  readByte(): byte {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  readUnsignedShort(): int {
    return (this.readUnsignedByte() << 8) | this.readUnsignedByte();
  }

  readShort(): short {
    return (this.readUnsignedShort() << 16) >> 16;
  }

  readChar(): char {
    return this.readUnsignedShort();
  }

  readInt(): int {
    return (this.readUnsignedShort() << 16) | this.readUnsignedShort();
  }

  private readEight(): DataView {
    const high = this.readInt();
    BITS.setInt32(4, this.readInt());
    BITS.setInt32(0, high);
    return BITS;
  }

  readLong(): long {
    return this.readEight().getBigInt64(0);
  }

  readFloat(): float {
    BITS.setInt32(0, this.readInt());
    return BITS.getFloat32(0);
  }

  readDouble(): double {
    return this.readEight().getFloat64(0);
  }

  *readLine(): Blocking<string | null> {
    yield* awaitInput(this._source);
    const source = this._source;
    let line = '';
    let value = source.read();
    if (value === END) return null;
    for (; value !== END && value !== LINE_FEED && value !== CARRIAGE_RETURN; value = source.read()) {
      line += String.fromCharCode(value);
      if (line.length > MAX_LINE_LENGTH) throw new OutOfMemoryError('Java heap space');
    }
    if (value === CARRIAGE_RETURN) this.dropLineFeed();
    return line;
  }

  private dropLineFeed(): void {
    const next = this._source.read();
    if (next === LINE_FEED || next === END) return;
    const source = this.in instanceof PushbackInputStream ? this.in : new PushbackInputStream(this.in);
    source.unread(next);
    this.in = source;
  }

  readUTF(): string {
    return DataInputStream.readUTF$from(this);
  }

  static readUTF$from(source: DataInput): string {
    const bytes = new ByteArray(source.readUnsignedShort() & 0xffff);
    source.readFully$range(bytes, 0, bytes.length);
    return decodeUtf(bytes);
  }
}
