import { AWTEvent, type EventFamily } from '../awt-event.ts';
import { Component } from '../component.ts';
import { Event } from '../event.ts';
import { Window } from '../window.ts';
import type { ComponentListener } from './listeners.ts';

const FAMILY: EventFamily<ComponentListener> = {
  first: 100,
  mask: AWTEvent.COMPONENT_EVENT_MASK,
  methods: {
    COMPONENT_MOVED: 'componentMoved',
    COMPONENT_RESIZED: 'componentResized',
    COMPONENT_SHOWN: 'componentShown',
    COMPONENT_HIDDEN: 'componentHidden',
  },
};

export class ComponentEvent extends AWTEvent {
  static readonly COMPONENT_FIRST = 100;
  static readonly COMPONENT_LAST = 103;
  static readonly COMPONENT_MOVED = 100;
  static readonly COMPONENT_RESIZED = 101;
  static readonly COMPONENT_SHOWN = 102;
  static readonly COMPONENT_HIDDEN = 103;

  ComponentEvent(source: Component, id: int): this {
    return this.AWTEvent(source, id);
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  override _toOld(): Event | null {
    const { source } = this;
    if (this.id !== ComponentEvent.COMPONENT_MOVED || !(source instanceof Window)) return null;
    return new Event().Event(source, 0n, Event.WINDOW_MOVED, source._x, source._y, 0, 0);
  }

  getComponent(): Component | null {
    return this.source instanceof Component ? this.source : null;
  }

  override paramString(): string {
    const { _x: x, _y: y, _width: width, _height: height } = this.source as Component;
    const hasBounds = this.id === ComponentEvent.COMPONENT_MOVED || this.id === ComponentEvent.COMPONENT_RESIZED;
    return this._typeName + (hasBounds ? ` (${x},${y} ${width}x${height})` : '');
  }
}
