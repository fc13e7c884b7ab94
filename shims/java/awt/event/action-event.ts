import type { JavaObject } from '../../lang/object.ts';
import { type JavaString, textOf } from '../../lang/string.ts';
import { AWTEvent, type EventFamily } from '../awt-event.ts';
import { Event } from '../event.ts';
import { KeyEvent } from './key-event.ts';
import type { ActionListener } from './listeners.ts';

const FAMILY: EventFamily<ActionListener> = {
  first: 1001,
  mask: AWTEvent.ACTION_EVENT_MASK,
  methods: { ACTION_PERFORMED: 'actionPerformed' },
};

export class ActionEvent extends AWTEvent {
  static readonly ACTION_FIRST = 1001;
  static readonly ACTION_LAST = 1001;
  static readonly ACTION_PERFORMED = 1001;
  static readonly SHIFT_MASK = 1;
  static readonly CTRL_MASK = 2;
  static readonly META_MASK = 4;
  static readonly ALT_MASK = 8;

  private command: JavaString | null = null;
  private when: long = 0n;
  private modifiers: int = 0;

  ActionEvent(source: JavaObject, id: int, command: JavaString | null, modifiers: int = 0): this {
    return this.ActionEvent$timed(source, id, command, 0n, modifiers);
  }

  ActionEvent$timed(source: JavaObject, id: int, command: JavaString | null, when: long, modifiers: int): this {
    return Object.assign(this.AWTEvent(source, id), { command, when, modifiers });
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  override _toOld(): Event | null {
    return new Event().Event(this.source, this.when, Event.ACTION_EVENT, 0, 0, 0, this.modifiers, this.command);
  }

  getActionCommand(): JavaString | null {
    return this.command;
  }

  getWhen(): long {
    return this.when;
  }

  getModifiers(): int {
    return this.modifiers;
  }

  override paramString(): string {
    return `${this._typeName},cmd=${textOf(this.command)},when=${this.when},modifiers=${KeyEvent.getKeyModifiersText(this.modifiers)}`;
  }
}
