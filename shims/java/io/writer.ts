import { CharArray } from '../lang/arrays.ts';
import { checkTextRange } from '../lang/bounds.ts';
import { textToUnits } from '../lang/code-units.ts';
import type { CharSequence } from '../lang/interfaces.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';
import type { Closeable, Flushable } from './serializable.ts';

export abstract class Writer extends JavaObject implements Closeable, Flushable {
  protected lock: JavaObject = this;

  Writer(lock: JavaObject = this): this {
    this.lock = lock;
    return this;
  }

  write(value: int): void {
    this.write$chars(new CharArray([value]), 0, 1);
  }

  write$charArray(chars: CharArray): void {
    this.write$chars(chars, 0, chars.length);
  }

  abstract write$chars(chars: CharArray, offset: int, length: int): void;

  write$string(text: string): void {
    this.write$substring(text, 0, text.length);
  }

  write$substring(text: string, offset: int, length: int): void {
    checkTextRange(offset, offset + length, text.length);
    this.write$chars(textToUnits(text.slice(offset, offset + length)), 0, length);
  }

  append(text: CharSequence | null): Writer {
    this.write$string(textOf(text));
    return this;
  }

  append$char(value: char): Writer {
    this.write(value);
    return this;
  }

  abstract flush(): void;

  abstract close(): void;
}

export abstract class FilterWriter extends Writer {
  protected out: Writer = this;

  FilterWriter(target: Writer): this {
    this.out = target;
    return this.Writer(target);
  }

  override write(value: int): void {
    this.out.write(value);
  }

  override write$chars(chars: CharArray, offset: int, length: int): void {
    this.out.write$chars(chars, offset, length);
  }

  override write$substring(text: string, offset: int, length: int): void {
    this.out.write$substring(text, offset, length);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}
