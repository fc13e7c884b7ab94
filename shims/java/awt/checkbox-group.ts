import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';
import { bracketed } from '../rebrew/awt/names.ts';
import type { Checkbox } from './checkbox.ts';

export class CheckboxGroup extends JavaObject implements Serializable {
  _selected: Checkbox | null = null;

  getSelectedCheckbox(): Checkbox | null {
    return this.getCurrent();
  }

  getCurrent(): Checkbox | null {
    return this._selected;
  }

  setSelectedCheckbox(box: Checkbox | null): void {
    this.setCurrent(box);
  }

  setCurrent(box: Checkbox | null): void {
    if (box && box._group !== this) return;
    if (box !== this._selected) this._selected?._mark(false);
    this._selected = box;
    box?._mark(true);
  }

  override toString(): string {
    return bracketed(this, `selectedCheckbox=${textOf(this._selected)}`);
  }
}
