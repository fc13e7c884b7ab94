import { AWTEvent, type EventFamily } from '../awt-event.ts';
import { Event } from '../event.ts';
import { Window } from '../window.ts';
import { ComponentEvent } from './component-event.ts';
import type { WindowFocusListener, WindowListener } from './listeners.ts';

const FAMILY: EventFamily<WindowListener> = {
  first: 200,
  mask: AWTEvent.WINDOW_EVENT_MASK,
  methods: {
    WINDOW_OPENED: 'windowOpened',
    WINDOW_CLOSING: 'windowClosing',
    WINDOW_CLOSED: 'windowClosed',
    WINDOW_ICONIFIED: 'windowIconified',
    WINDOW_DEICONIFIED: 'windowDeiconified',
    WINDOW_ACTIVATED: 'windowActivated',
    WINDOW_DEACTIVATED: 'windowDeactivated',
  },
};
const FOCUS_FAMILY: EventFamily<WindowFocusListener> = {
  first: 207,
  mask: AWTEvent.WINDOW_FOCUS_EVENT_MASK,
  methods: { WINDOW_GAINED_FOCUS: 'windowGainedFocus', WINDOW_LOST_FOCUS: 'windowLostFocus' },
};

export class WindowEvent extends ComponentEvent {
  static readonly WINDOW_FIRST = 200;
  static readonly WINDOW_LAST = 208;
  static readonly WINDOW_OPENED = 200;
  static readonly WINDOW_CLOSING = 201;
  static readonly WINDOW_CLOSED = 202;
  static readonly WINDOW_ICONIFIED = 203;
  static readonly WINDOW_DEICONIFIED = 204;
  static readonly WINDOW_ACTIVATED = 205;
  static readonly WINDOW_DEACTIVATED = 206;
  static readonly WINDOW_GAINED_FOCUS = 207;
  static readonly WINDOW_LOST_FOCUS = 208;

  WindowEvent(source: Window, id: int): this {
    return this.AWTEvent(source, id);
  }

  override get _family(): EventFamily {
    return this.id < FOCUS_FAMILY.first ? FAMILY : FOCUS_FAMILY;
  }

  override _toOld(): Event | null {
    const shared: number[] = [Event.WINDOW_DESTROY, Event.WINDOW_ICONIFY, Event.WINDOW_DEICONIFY];
    return shared.includes(this.id) ? new Event(this.source, this.id) : null;
  }

  getWindow(): Window | null {
    return this.source instanceof Window ? this.source : null;
  }

  override paramString(): string {
    return this._typeName;
  }
}
