import { toThrowable } from '../../jvm/throwing.ts';
import type { Blocking } from '../../jvm/values.ts';
import { JavaError } from '../lang/errors.ts';
import type { Runnable } from '../lang/interfaces.ts';
import { JavaObject } from '../lang/object.ts';
import { InvocationTargetException } from '../lang/reflect/executables.ts';
import type { Throwable } from '../lang/throwable.ts';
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

  static *invokeAndWait(runnable: Runnable): Blocking {
    const { queue } = currentDesktop();
    if (queue.isCurrent) throw new JavaError('Cannot call invokeAndWait from the event dispatcher thread');
    let outcome: { readonly failure?: Throwable } | undefined;
    function* attempt(): Blocking {
      try {
        yield* runnable.run();
        outcome = {};
      } catch (thrown) {
        outcome = { failure: toThrowable(thrown) as Throwable };
      }
    }
    queue.run(attempt());
    yield* queue.waitUntil(() => outcome !== undefined, { interruptible: true });
    if (outcome?.failure) throw new InvocationTargetException(null, outcome.failure);
  }
}
