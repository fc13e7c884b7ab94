import type { Rectangle } from '../../graphics/types.ts';
import type { AccessibleNode, KeyInput, PointerInput, View } from '../../host/api/view.ts';
import { contains } from '../rectangle.ts';
import type { ControlState } from './label.ts';

/** Something painted that can be pressed. */
export interface Control {
  readonly key: string;
  readonly role: 'button' | 'checkbox' | 'link';
  readonly label: string;
  readonly box: Rectangle;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  activate(): void;
}

/** Works a view's painted controls by pointer, keyboard and screen reader. Their owner paints them. */
export class ControlSet {
  readonly #controls: () => readonly Control[];
  readonly #onChange: () => void;
  /** The control on which the pointer or the space bar went down, and whether letting go would now activate it. */
  #held: { readonly key: string; readonly armed: boolean } | undefined;
  #focusedKey: string | undefined;
  #focusVisible = false;

  /** `controls` gives them as they are now. `onChange` is called when one of them needs painting. */
  constructor(view: Pick<View, 'onKey' | 'onFocus'>, controls: () => readonly Control[], onChange: () => void) {
    this.#controls = controls;
    this.#onChange = onChange;
    view.onKey((event) => this.#onKey(event));
    view.onFocus(({ focused, key, visible }) => {
      if (this.#held?.key === this.#focusedKey && !(focused && key === this.#focusedKey)) this.#held = undefined;
      this.#focusedKey = focused ? key : undefined;
      this.#focusVisible = visible;
      onChange();
    });
  }

  /** Whether the keyboard focus should be drawn on a described node, be it a control or not. */
  showsFocus(key: string): boolean {
    return this.#focusVisible && this.#focusedKey === key;
  }

  stateOf({ key, disabled = false, checked = false }: Control): ControlState {
    return { disabled, checked, pressed: this.#held?.key === key && this.#held.armed, focused: this.showsFocus(key) };
  }

  /** A disabled control stays a Tab stop, so that the focus is not lost when pressing it is what disables it. */
  describe(): AccessibleNode[] {
    return this.#controls().map(({ key, role, label, box, disabled, checked }) => ({
      key,
      role,
      name: label,
      box,
      aria: { disabled: disabled || undefined, checked },
      tabIndex: 0,
      activate: () => this.#activate(key),
    }));
  }

  /** Give it the view's pointer input. A control acts when it is pressed and then released over itself. */
  pointer(event: PointerInput): void {
    const over = this.#controls().find((control) => !control.disabled && contains(control.box, event));
    if (event.type === 'down' && event.button === 0 && over) this.#hold(over.key, true);
    if (!this.#held) return;
    const { key } = this.#held;
    if (event.type === 'move' && event.buttons) this.#hold(key, over?.key === key);
    if (event.type === 'up' || event.type === 'cancel') this.#release(event.type === 'up' && over?.key === key);
  }

  #onKey({ type, key, control, alt, meta }: KeyInput): boolean {
    const focused = this.#controls().find((candidate) => candidate.key === this.#focusedKey);
    if (!focused || control || alt || meta) return false;
    if (key === 'Enter' && focused.role !== 'checkbox') {
      if (type === 'down') this.#activate(focused.key);
      return true;
    }
    if (key !== ' ' || focused.role === 'link') return false;
    if (type === 'up') this.#release(true);
    else if (!focused.disabled) this.#hold(focused.key, true);
    return true;
  }

  #hold(key: string, armed: boolean): void {
    if (this.#held?.key === key && this.#held.armed === armed) return;
    this.#held = { key, armed };
    this.#onChange();
  }

  #release(activate: boolean): void {
    const held = this.#held;
    if (!held) return;
    this.#held = undefined;
    this.#onChange();
    if (activate) this.#activate(held.key);
  }

  #activate(key: string): void {
    const control = this.#controls().find((candidate) => candidate.key === key);
    if (control && !control.disabled) control.activate();
  }
}
