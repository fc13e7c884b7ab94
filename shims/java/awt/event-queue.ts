import type { Blocking } from '../../jvm/values.ts';
import type { Runnable } from '../lang/interfaces.ts';
import { JavaObject } from '../lang/object.ts';
import { currentDesktop } from '../rebrew/awt/desktop.ts';
import { Dispatcher } from '../rebrew/awt/dispatcher.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';
import type { AWTEvent } from './awt-event.ts';

export class EventQueue extends JavaObject {
  constructor(private dispatcher: Dispatcher | undefined = undefined) {
    super();
  }

  EventQueue(): this {
    this.dispatcher = new Dispatcher(currentSandbox());
    return this;
  }

  postEvent(event: AWTEvent): void {
    this.dispatcher?.post(event);
  }

  getNextEvent(): Blocking<AWTEvent> {
    return (this.dispatcher as Dispatcher).takeEvent();
  }

  peekEvent(id?: int): AWTEvent | null {
    return this.dispatcher?.events.find((event) => id === undefined || event._id === id) ?? null;
  }

  static isDispatchThread(): boolean {
    return currentDesktop().queue.isCurrent;
  }

  static invokeLater(runnable: Runnable): void {
    currentDesktop().queue.run(runnable.run());
  }
}
