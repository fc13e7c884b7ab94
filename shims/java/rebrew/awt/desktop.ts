import type { AppletContext } from '../../../host/api/context.ts';
import { currentSandbox, type Sandbox } from '../sandbox.ts';
import { Dispatcher } from './dispatcher.ts';
import type { Stage } from './stage.ts';
import { DEFAULT_BACKGROUND } from './tree.ts';

/** What the windows of one applet share. */
export class Desktop {
  readonly context: AppletContext;
  readonly queue: Dispatcher;
  /** Those that are on the screen. */
  readonly stages = new Set<Stage>();
  /** Of a window that sets none. */
  background = DEFAULT_BACKGROUND;
  /** The dispatch thread is inside some `paint` or `update`. */
  isPainting = false;
  private readonly nameCounts = new Map<string, number>();

  constructor(readonly sandbox: Sandbox) {
    this.context = sandbox.context;
    this.queue = new Dispatcher(sandbox);
    sandbox.onClose(() => {
      for (const stage of this.stages) stage.detach();
    });
  }

  nextName(prefix: string): string {
    const count = this.nameCounts.get(prefix) ?? 0;
    this.nameCounts.set(prefix, count + 1);
    return prefix + count;
  }

  /** The time, as events carry it. */
  when(): long {
    return BigInt(Math.floor(this.context.clock.date()));
  }
}

function createDesktop(sandbox: Sandbox): Desktop {
  return new Desktop(sandbox);
}

export function desktopOf(sandbox: Sandbox): Desktop {
  return sandbox.local(createDesktop);
}

export function currentDesktop(): Desktop {
  return desktopOf(currentSandbox());
}
