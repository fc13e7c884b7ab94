import type { ByteArray } from '../lang/arrays.ts';
import { InputStream } from './input-stream.ts';

export class FilterInputStream extends InputStream {
  protected in: InputStream | null;

  constructor(source: InputStream | null = null) {
    super();
    this.in = source;
  }

  FilterInputStream(source: InputStream | null): this {
    this.in = source;
    return this;
  }

  /** Using one that is null is the applet's NullPointerException. */
  get _source(): InputStream {
    return this.in as InputStream;
  }

  override get _root(): InputStream {
    return this.in && !this.$class.loader ? this.in._root : this;
  }

  override read(): int {
    return this._source.read();
  }

  override read$range(into: ByteArray, offset: int, length: int): int {
    return this._source.read$range(into, offset, length);
  }

  override skip(count: long): long {
    return this._source.skip(count);
  }

  override available(): int {
    return this._source.available();
  }

  override close(): void {
    this.in?.close();
  }

  override mark(limit: int): void {
    this._source.mark(limit);
  }

  override reset(): void {
    this._source.reset();
  }

  override markSupported(): boolean {
    return this._source.markSupported();
  }
}
