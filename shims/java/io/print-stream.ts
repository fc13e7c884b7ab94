import { doubleText, floatText } from '../lang/number-text.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';

export abstract class PrintStream extends JavaObject {
  /** Where all printed text goes. */
  abstract _emit(text: string): void;

  print$string(text: string | null): void {
    this._emit(text ?? 'null');
  }

  println(): void {
    this._emit('\n');
  }

  println$string(text: string | null): void {
    this._emit(`${text}\n`);
  }

  println$object(object: JavaObject | null): void {
    this.println$string(textOf(object));
  }

  println$boolean(value: boolean): void {
    this.println$string(`${value}`);
  }

  println$int(value: int): void {
    this.println$string(`${value}`);
  }

  println$long(value: long): void {
    this.println$string(`${value}`);
  }

  println$float(value: float): void {
    this.println$string(floatText(value));
  }

  println$double(value: double): void {
    this.println$string(doubleText(value));
  }
}
