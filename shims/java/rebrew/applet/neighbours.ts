import type { AppletHandle } from '../../../host/api/port.ts';
import { finished } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { Applet } from '../../applet/applet.ts';
import { currentSandbox } from '../sandbox.ts';
import { BytecodeApplet } from './bytecode-applet.ts';
import { HostStub } from './host-stub.ts';

/** Stands for a port, or for an applet of another frame, whose objects live in that frame's JVM. */
export class ForeignApplet extends Applet {
  constructor(readonly _handle: AppletHandle) {
    super();
    const { context } = _handle;
    this.setStub(new HostStub(context, () => context.element.getAttribute('data-rebrew-state') === 'running'));
  }

  private send(method: 'start' | 'stop'): void {
    (this._handle.context.element as unknown as Record<typeof method, () => void>)[method]();
  }

  override *start(): Blocking {
    yield* finished(this.send('start'));
  }

  override *stop(): Blocking {
    yield* finished(this.send('stop'));
  }
}

function createStandIns(): WeakMap<AppletHandle, Applet> {
  return new WeakMap();
}

/** The java.applet.Applet for another applet of the page, once its class is loaded; null if it cannot run. */
export function* javaAppletOf(handle: AppletHandle): Blocking<Applet | null> {
  const { applet } = handle;
  if (applet instanceof BytecodeApplet) return yield* applet.instance();
  if (!applet) return null;
  const standIns = currentSandbox().local(createStandIns);
  if (!standIns.has(handle)) standIns.set(handle, new ForeignApplet(handle));
  return standIns.get(handle) ?? null;
}
