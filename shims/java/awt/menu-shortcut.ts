import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { KeyEvent } from './event/key-event.ts';

export class MenuShortcut extends JavaObject implements Serializable {
  _key: int = 0;
  _usesShift = false;

  MenuShortcut(key: int, usesShift: boolean = false): this {
    this._key = key;
    this._usesShift = usesShift;
    return this;
  }

  /** Applets of JDK 1.1 give a small letter where a key code is due, and it worked. */
  get _code(): int {
    const character = String.fromCharCode(this._key);
    return /[a-z]/.test(character) ? character.toUpperCase().charCodeAt(0) : this._key;
  }

  get _text(): string {
    return `Ctrl+${this._usesShift ? 'Shift+' : ''}${KeyEvent.getKeyText(this._code)}`;
  }

  getKey(): int {
    return this._key;
  }

  usesShiftModifier(): boolean {
    return this._usesShift;
  }

  equals$shortcut(other: MenuShortcut | null): boolean {
    return other?._key === this._key && other._usesShift === this._usesShift;
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof MenuShortcut && this.equals$shortcut(other);
  }

  override hashCode(): int {
    return this._usesShift ? ~this._key : this._key;
  }

  protected paramString(): string {
    return `key=${this._key}${this._usesShift ? ',usesShiftModifier' : ''}`;
  }

  override toString(): string {
    return this._text;
  }
}
