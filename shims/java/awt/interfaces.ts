import type { Blocking } from '../../jvm/values.ts';
import type { ObjectArray } from '../lang/arrays.ts';
import type { JavaObject } from '../lang/object.ts';
import type { AdjustmentListener, ItemListener } from './event/listeners.ts';
import type { Event } from './event.ts';
import type { Font } from './font.ts';
import type { MenuComponent } from './menu-component.ts';

export interface ItemSelectable extends JavaObject {
  getSelectedObjects(): ObjectArray<JavaObject> | null;
  addItemListener(listener: ItemListener | null): void;
  removeItemListener(listener: ItemListener | null): void;
}

export interface Adjustable extends JavaObject {
  getOrientation(): int;
  setMinimum(minimum: int): void;
  getMinimum(): int;
  setMaximum(maximum: int): void;
  getMaximum(): int;
  setUnitIncrement(increment: int): void;
  getUnitIncrement(): int;
  setBlockIncrement(increment: int): void;
  getBlockIncrement(): int;
  setVisibleAmount(amount: int): void;
  getVisibleAmount(): int;
  setValue(value: int): void;
  getValue(): int;
  addAdjustmentListener(listener: AdjustmentListener | null): void;
  removeAdjustmentListener(listener: AdjustmentListener | null): void;
}

export interface MenuContainer extends JavaObject {
  getFont(): Font | null;
  remove$menu(menu: MenuComponent | null): void;
  postEvent(event: Event): Blocking<boolean>;
}

export interface ActiveEvent extends JavaObject {
  dispatch(): Blocking;
}
