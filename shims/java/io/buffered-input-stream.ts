import { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { checkSize, transfer, withRoom } from './bytes.ts';
import { IOException } from './exceptions.ts';
import { FilterInputStream } from './filter-input-stream.ts';
import { BUFFER_SIZE, END, type InputStream, skippable } from './input-stream.ts';
import { isStarved } from './piped-streams.ts';

const NO_MARK = -1;

/** As in JDK 1.1, it can still be read after it was closed, if its source can. */
export class BufferedInputStream extends FilterInputStream {
  protected buf: ByteArray = new ByteArray(0);
  protected count: int = 0;
  protected pos: int = 0;
  protected markpos: int = NO_MARK;
  protected marklimit: int = 0;

  BufferedInputStream(source: InputStream | null, size: int = BUFFER_SIZE): this {
    this.buf = new ByteArray(checkSize(size, 1));
    return this.FilterInputStream(source);
  }

  override get _source(): InputStream {
    if (!this.in) throw new IOException('Stream closed');
    return this.in;
  }

  /** Makes sure that a byte is in hand, keeping all since the mark while that holds. False at the end. */
  private hasByte(): boolean {
    if (this.pos < this.count) return true;
    if (this.pos - this.markpos >= Math.max(this.marklimit, this.buf.length)) this.markpos = NO_MARK;
    const dropped = this.markpos === NO_MARK ? this.pos : this.markpos;
    this.buf.copyWithin(0, dropped, this.pos);
    this.pos -= dropped;
    this.count = this.pos;
    if (this.markpos !== NO_MARK) this.markpos = 0;
    this.buf = withRoom(this.buf, this.pos + 1);
    this.count += Math.max(this._source.read$range(this.buf, this.pos, this.buf.length - this.pos), 0);
    return this.pos < this.count;
  }

  override read(): int {
    return this.hasByte() ? (this.buf[this.pos++] as byte) & 0xff : END;
  }

  /** Goes on to the source's end, unless it is a pipe: many applets take one call for a whole file. */
  override read$range(into: ByteArray, offset: int, length: int): int {
    checkArrayRange(offset, length, into.length);
    let done = 0;
    while (done < length && (done === 0 || !isStarved(this))) {
      if (!this.hasByte()) return done || END;
      const count = transfer(this.buf, this.pos, this.count, into, offset + done, length - done);
      this.pos += count;
      done += count;
    }
    return done;
  }

  override skip(count: long): long {
    let skipped = 0;
    while (skipped < count && (skipped === 0 || !isStarved(this)) && this.hasByte()) {
      const step = skippable(count - BigInt(skipped), this.count - this.pos);
      this.pos += step;
      skipped += step;
    }
    return BigInt(skipped);
  }

  override available(): int {
    return this.count - this.pos + this._source.available();
  }

  override mark(limit: int): void {
    this.marklimit = limit;
    this.markpos = this.pos;
  }

  override reset(): void {
    if (this.markpos < 0) throw new IOException('Resetting to invalid mark');
    this.pos = this.markpos;
  }

  override markSupported(): boolean {
    return true;
  }
}
