import type { JavaObject } from '../../lang/object.ts';
import { AWTEvent, type EventFamily } from '../awt-event.ts';
import type { TextListener } from './listeners.ts';

const FAMILY: EventFamily<TextListener> = {
  first: 900,
  mask: AWTEvent.TEXT_EVENT_MASK,
  methods: { TEXT_VALUE_CHANGED: 'textValueChanged' },
};

export class TextEvent extends AWTEvent {
  static readonly TEXT_FIRST = 900;
  static readonly TEXT_LAST = 900;
  static readonly TEXT_VALUE_CHANGED = 900;

  TextEvent(source: JavaObject, id: int): this {
    return this.AWTEvent(source, id);
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  override paramString(): string {
    return this._typeName;
  }
}
