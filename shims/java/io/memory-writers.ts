// Writers into memory, which have nothing to flush or close.
import { CharArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { unitsToText } from '../lang/code-units.ts';
import { StringBuffer } from '../lang/string-buffer.ts';
import { checkSize, transfer, withRoom } from './bytes.ts';
import { Writer } from './writer.ts';

export class CharArrayWriter extends Writer {
  protected buf: CharArray = new CharArray(0);
  protected count: int = 0;

  CharArrayWriter(size: int = 0): this {
    this.buf = new CharArray(checkSize(size, 0));
    return this;
  }

  override write$chars(chars: CharArray, offset: int, length: int): void {
    checkArrayRange(offset, length, chars.length);
    this.buf = withRoom(this.buf, this.count + length);
    this.count += transfer(chars, offset, chars.length, this.buf, this.count, length);
  }

  writeTo(target: Writer): void {
    target.write$chars(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toCharArray(): CharArray {
    return new CharArray(this.buf.subarray(0, this.count));
  }

  override toString(): string {
    return unitsToText(this.buf, 0, this.count);
  }

  override flush(): void {}

  override close(): void {}
}

export class StringWriter extends Writer {
  private readonly buffer = new StringBuffer();

  StringWriter(size: int = 0): this {
    checkSize(size, 0);
    return this.Writer(this.buffer);
  }

  override write$chars(chars: CharArray, offset: int, length: int): void {
    this.buffer.append(unitsToText(chars, offset, length));
  }

  override write$string(text: string | null): void {
    this.buffer.append(text);
  }

  getBuffer(): StringBuffer {
    return this.buffer;
  }

  override toString(): string {
    return this.buffer.toString();
  }

  override flush(): void {}

  override close(): void {}
}
