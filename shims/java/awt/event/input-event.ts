import { ComponentEvent } from './component-event.ts';

/** The middle button has the bit of Alt, and the right button that of Meta. */
export abstract class InputEvent extends ComponentEvent {
  static readonly SHIFT_MASK = 1;
  static readonly CTRL_MASK = 2;
  static readonly META_MASK = 4;
  static readonly ALT_MASK = 8;
  static readonly BUTTON1_MASK = 16;
  static readonly BUTTON2_MASK = 8;
  static readonly BUTTON3_MASK = 4;
  static readonly ALT_GRAPH_MASK = 32;
  static readonly SHIFT_DOWN_MASK = 0x40;
  static readonly CTRL_DOWN_MASK = 0x80;
  static readonly META_DOWN_MASK = 0x100;
  static readonly ALT_DOWN_MASK = 0x200;
  static readonly BUTTON1_DOWN_MASK = 0x400;
  static readonly BUTTON2_DOWN_MASK = 0x800;
  static readonly BUTTON3_DOWN_MASK = 0x1000;

  _when: long = 0n;
  _modifiers: int = 0;
  /** The keys and buttons that are down, in the bits of Java 1.4. */
  _held: int = 0;

  get _oldModifiers(): int {
    return this._modifiers & ~InputEvent.BUTTON1_MASK;
  }

  getWhen(): long {
    return this._when;
  }

  getModifiers(): int {
    return this._modifiers;
  }

  getModifiersEx(): int {
    return this._held;
  }

  isShiftDown(): boolean {
    return (this._modifiers & InputEvent.SHIFT_MASK) !== 0;
  }

  isControlDown(): boolean {
    return (this._modifiers & InputEvent.CTRL_MASK) !== 0;
  }

  isMetaDown(): boolean {
    return (this._modifiers & InputEvent.META_MASK) !== 0;
  }

  isAltDown(): boolean {
    return (this._modifiers & InputEvent.ALT_MASK) !== 0;
  }

  isAltGraphDown(): boolean {
    return (this._modifiers & InputEvent.ALT_GRAPH_MASK) !== 0;
  }

  override consume(): void {
    this.consumed = true;
  }

  override isConsumed(): boolean {
    return this.consumed;
  }
}
