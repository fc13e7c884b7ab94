import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { transfer } from './bytes.ts';
import { END, InputStream, skippable } from './input-stream.ts';

export class ByteArrayInputStream extends InputStream {
  protected pos: int = 0;
  protected mark$position: int = 0;
  protected count: int;

  constructor(protected buf: ByteArray = new ByteArray(0)) {
    super();
    this.count = buf.length;
  }

  ByteArrayInputStream(bytes: ByteArray): this {
    return this.ByteArrayInputStream$range(bytes, 0, bytes.length);
  }

  ByteArrayInputStream$range(bytes: ByteArray, offset: int, length: int): this {
    this.buf = bytes;
    this.pos = offset;
    this.mark$position = offset;
    this.count = Math.min(offset + length, bytes.length);
    return this;
  }

  override read(): int {
    return this.pos < this.count ? (this.buf[this.pos++] as byte) & 0xff : END;
  }

  override read$range(into: ByteArray, offset: int, length: int): int {
    checkArrayRange(offset, length, into.length);
    if (this.pos >= this.count) return END;
    const count = transfer(this.buf, this.pos, this.count, into, offset, length);
    this.pos += count;
    return count;
  }

  override skip(count: long): long {
    const skipped = skippable(count, this.count - this.pos);
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): int {
    return this.count - this.pos;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_limit: int): void {
    this.mark$position = this.pos;
  }

  override reset(): void {
    this.pos = this.mark$position;
  }
}
