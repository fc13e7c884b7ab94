import type { JavaObject } from '../../lang/object.ts';
import { textOf } from '../../lang/string.ts';
import { AWTEvent, type EventFamily } from '../awt-event.ts';
import type { ItemSelectable } from '../interfaces.ts';
import type { ItemListener } from './listeners.ts';

const FAMILY: EventFamily<ItemListener> = {
  first: 701,
  mask: AWTEvent.ITEM_EVENT_MASK,
  methods: { ITEM_STATE_CHANGED: 'itemStateChanged' },
};

export class ItemEvent extends AWTEvent {
  static readonly ITEM_FIRST = 701;
  static readonly ITEM_LAST = 701;
  static readonly ITEM_STATE_CHANGED = 701;
  static readonly SELECTED = 1;
  static readonly DESELECTED = 2;

  private selectable: ItemSelectable | null = null;
  private item: JavaObject | null = null;
  private change: int = 0;

  ItemEvent(selectable: ItemSelectable, id: int, item: JavaObject | null, change: int): this {
    return Object.assign(this.AWTEvent(selectable, id), { selectable, item, change });
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  getItemSelectable(): ItemSelectable | null {
    return this.selectable;
  }

  getItem(): JavaObject | null {
    return this.item;
  }

  getStateChange(): int {
    return this.change;
  }

  override paramString(): string {
    return `${this._typeName},item=${textOf(this.item)},stateChange=${['SELECTED', 'DESELECTED'][this.change - 1] ?? 'unknown type'}`;
  }
}
