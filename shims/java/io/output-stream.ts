import type { ByteArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { JavaObject } from '../lang/object.ts';
import type { Closeable, Flushable } from './serializable.ts';

export abstract class OutputStream extends JavaObject implements Closeable, Flushable {
  OutputStream(): this {
    return this;
  }

  abstract write(value: int): void;

  write$array(bytes: ByteArray): void {
    this.write$range(bytes, 0, bytes.length);
  }

  write$range(bytes: ByteArray, offset: int, length: int): void {
    checkArrayRange(offset, length, bytes.length);
    for (let index = offset; index < offset + length; index++) this.write(bytes[index] as byte);
  }

  flush(): void {}

  close(): void {}
}

export class FilterOutputStream extends OutputStream {
  constructor(protected out: OutputStream | null = null) {
    super();
  }

  FilterOutputStream(target: OutputStream | null): this {
    this.out = target;
    return this;
  }

  /** Using one that is null is the applet's NullPointerException. */
  get _target(): OutputStream {
    return this.out as OutputStream;
  }

  override write(value: int): void {
    this._target.write(value);
  }

  override flush(): void {
    this._target.flush();
  }

  override close(): void {
    try {
      this.flush();
    } finally {
      this._target.close();
    }
  }
}
