import { textOf } from '../../lang/string.ts';
import { AWTEvent, type EventFamily } from '../awt-event.ts';
import type { Component } from '../component.ts';
import { Event } from '../event.ts';
import { ComponentEvent } from './component-event.ts';
import type { FocusListener } from './listeners.ts';

const FAMILY: EventFamily<FocusListener> = {
  first: 1004,
  mask: AWTEvent.FOCUS_EVENT_MASK,
  methods: { FOCUS_GAINED: 'focusGained', FOCUS_LOST: 'focusLost' },
};

export class FocusEvent extends ComponentEvent {
  static readonly FOCUS_FIRST = 1004;
  static readonly FOCUS_LAST = 1005;
  static readonly FOCUS_GAINED = 1004;
  static readonly FOCUS_LOST = 1005;

  private temporary = false;
  private opposite: Component | null = null;

  FocusEvent(source: Component, id: int, temporary: boolean = false, opposite: Component | null = null): this {
    return Object.assign(this.AWTEvent(source, id), { temporary, opposite });
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  override _toOld(): Event | null {
    return this._mask ? new Event(this.source, this.id) : null;
  }

  isTemporary(): boolean {
    return this.temporary;
  }

  getOppositeComponent(): Component | null {
    return this.opposite;
  }

  override paramString(): string {
    return `${this._typeName},${this.temporary ? 'temporary' : 'permanent'},opposite=${textOf(this.opposite)}`;
  }
}
