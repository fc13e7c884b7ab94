import type { Serializable } from '../io/serializable.ts';
import { doubleText, floatText } from './number-text.ts';
import { JavaObject } from './object.ts';
import { textOf } from './string.ts';

export class StringBuffer extends JavaObject implements Serializable {
  private text = '';

  StringBuffer(text: string = ''): this {
    this.text = text;
    return this;
  }

  append(text: string | null): this {
    this.text += text;
    return this;
  }

  append$object(object: JavaObject | null): this {
    return this.append(textOf(object));
  }

  append$boolean(value: boolean): this {
    return this.append(`${value}`);
  }

  append$char(value: char): this {
    return this.append(String.fromCharCode(value));
  }

  append$int(value: int): this {
    return this.append(`${value}`);
  }

  append$long(value: long): this {
    return this.append(`${value}`);
  }

  append$float(value: float): this {
    return this.append(floatText(value));
  }

  append$double(value: double): this {
    return this.append(doubleText(value));
  }

  length(): int {
    return this.text.length;
  }

  override toString(): string {
    return this.text;
  }
}
