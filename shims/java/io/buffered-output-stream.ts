import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { checkSize, transfer } from './bytes.ts';
import { BUFFER_SIZE } from './input-stream.ts';
import { FilterOutputStream, type OutputStream } from './output-stream.ts';

export class BufferedOutputStream extends FilterOutputStream {
  protected buf: ByteArray = new ByteArray(0);
  protected count: int = 0;

  BufferedOutputStream(target: OutputStream | null, size: int = BUFFER_SIZE): this {
    this.buf = new ByteArray(checkSize(size, 1));
    return this.FilterOutputStream(target);
  }

  private makeRoom(needed: int): void {
    if (this.count === 0 || this.count + needed <= this.buf.length) return;
    this._target.write$range(this.buf, 0, this.count);
    this.count = 0;
  }

  override write(value: int): void {
    this.makeRoom(1);
    this.buf[this.count++] = value;
  }

  override write$range(bytes: ByteArray, offset: int, length: int): void {
    checkArrayRange(offset, length, bytes.length);
    this.makeRoom(length);
    if (length >= this.buf.length) this._target.write$range(bytes, offset, length);
    else this.count += transfer(bytes, offset, bytes.length, this.buf, this.count, length);
  }

  override flush(): void {
    this.makeRoom(this.buf.length);
    this._target.flush();
  }
}
