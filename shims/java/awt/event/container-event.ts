import { AWTEvent, type EventFamily } from '../awt-event.ts';
import type { Component } from '../component.ts';
import { Container } from '../container.ts';
import { ComponentEvent } from './component-event.ts';
import type { ContainerListener } from './listeners.ts';

const FAMILY: EventFamily<ContainerListener> = {
  first: 300,
  mask: AWTEvent.CONTAINER_EVENT_MASK,
  methods: { COMPONENT_ADDED: 'componentAdded', COMPONENT_REMOVED: 'componentRemoved' },
};

export class ContainerEvent extends ComponentEvent {
  static readonly CONTAINER_FIRST = 300;
  static readonly CONTAINER_LAST = 301;
  static readonly COMPONENT_ADDED = 300;
  static readonly COMPONENT_REMOVED = 301;

  private child: Component | null = null;

  ContainerEvent(source: Component, id: int, child: Component | null): this {
    this.child = child;
    return this.AWTEvent(source, id);
  }

  override get _family(): EventFamily {
    return FAMILY;
  }

  getContainer(): Container | null {
    return this.source instanceof Container ? this.source : null;
  }

  getChild(): Component | null {
    return this.child;
  }

  override paramString(): string {
    return `${this._typeName},child=${this.child?.getName() ?? null}`;
  }
}
