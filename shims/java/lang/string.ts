import type { Serializable } from '../io/serializable.ts';
import { StringIndexOutOfBoundsException } from './exceptions.ts';
import { cast } from './instance-of.ts';
import type { CharSequence, Comparable } from './interfaces.ts';
import { JavaObject } from './object.ts';

const interned = new Map<string, JavaString>();

/** The one String that stands for a literal. */
export function intern(text: string): JavaString {
  return interned.get(text) ?? new JavaString(text).intern();
}

/** What `String.valueOf` gives. */
export function textOf(object: JavaObject | null): string {
  return object === null ? 'null' : (object.toString() ?? 'null');
}

/**
 * An object, since applets tell Strings apart with `==`. A signature in the library says `string` to have one unwrapped
 * and a new one made, and `JavaString` where the very object must come back, as from `Button.getLabel`.
 */
export class JavaString extends JavaObject implements Serializable, Comparable, CharSequence {
  private hash: int = 0;

  constructor(public _text: string = '') {
    super();
  }

  String(original: string = ''): this {
    this._text = original;
    return this;
  }

  length(): int {
    return this._text.length;
  }

  charAt(index: int): char {
    if (index >>> 0 >= this._text.length)
      throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
    return this._text.charCodeAt(index);
  }

  substring(start: int, end: int = this._text.length): string {
    const { length } = this._text;
    if (start < 0 || end > length || start > end) {
      throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${length}`);
    }
    return this._text.slice(start, end);
  }

  subSequence(start: int, end: int): CharSequence {
    return new JavaString(this.substring(start, end));
  }

  compareTo(other: JavaObject): int {
    return this.compareTo$string(cast<JavaString>(other, JavaString)._text);
  }

  compareTo$string(other: string): int {
    const text = this._text;
    for (let index = 0; index < text.length && index < other.length; index++) {
      const difference = text.charCodeAt(index) - other.charCodeAt(index);
      if (difference !== 0) return difference;
    }
    return text.length - other.length;
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof JavaString && other._text === this._text;
  }

  override hashCode(): int {
    if (this.hash === 0) {
      const text = this._text;
      let hash = 0;
      for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
      this.hash = hash;
    }
    return this.hash;
  }

  intern(): JavaString {
    if (!interned.has(this._text)) interned.set(this._text, this);
    return interned.get(this._text) as JavaString;
  }

  static valueOf$object(object: JavaObject | null): string | null {
    return object === null ? 'null' : object.toString();
  }

  static valueOf$int(value: int): string {
    return `${value}`;
  }

  static valueOf$long(value: long): string {
    return `${value}`;
  }

  static valueOf$boolean(value: boolean): string {
    return `${value}`;
  }

  override toString(): string {
    return this._text;
  }
}
