import { AWTEvent, type EventFamily } from '../awt-event.ts';
import type { Adjustable } from '../interfaces.ts';
import type { AdjustmentListener } from './listeners.ts';

const FAMILY: EventFamily<AdjustmentListener> = {
  first: 601,
  mask: AWTEvent.ADJUSTMENT_EVENT_MASK,
  methods: { ADJUSTMENT_VALUE_CHANGED: 'adjustmentValueChanged' },
};
const TYPE_NAMES = ['UNIT_INCREMENT', 'UNIT_DECREMENT', 'BLOCK_DECREMENT', 'BLOCK_INCREMENT', 'TRACK'];

export class AdjustmentEvent extends AWTEvent {
  static readonly ADJUSTMENT_FIRST = 601;
  static readonly ADJUSTMENT_LAST = 601;
  static readonly ADJUSTMENT_VALUE_CHANGED = 601;
  static readonly UNIT_INCREMENT = 1;
  static readonly UNIT_DECREMENT = 2;
  static readonly BLOCK_DECREMENT = 3;
  static readonly BLOCK_INCREMENT = 4;
  static readonly TRACK = 5;

  private adjustable: Adjustable | null = null;
  private type: int = 0;
  private value: int = 0;
  private adjusting = false;

  AdjustmentEvent(adjustable: Adjustable, id: int, type: int, value: int, adjusting: boolean = false): this {
    return Object.assign(this.AWTEvent(adjustable, id), { adjustable, type, value, adjusting });
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  getAdjustable(): Adjustable | null {
    return this.adjustable;
  }

  getAdjustmentType(): int {
    return this.type;
  }

  getValue(): int {
    return this.value;
  }

  getValueIsAdjusting(): boolean {
    return this.adjusting;
  }

  override paramString(): string {
    return `${this._typeName},adjType=${TYPE_NAMES[this.type - 1] ?? 'unknown type'},value=${this.value},isAdjusting=${this.adjusting}`;
  }
}
