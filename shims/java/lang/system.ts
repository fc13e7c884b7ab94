import type { PrintStream } from '../io/print-stream.ts';
import { consoleStreams } from '../rebrew/console.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';
import { identityHashCode } from './identity-hash.ts';
import { JavaObject } from './object.ts';

export class System extends JavaObject {
  static get out(): PrintStream {
    return currentSandbox().local(consoleStreams).out;
  }

  static get err(): PrintStream {
    return currentSandbox().local(consoleStreams).err;
  }

  static currentTimeMillis(): long {
    return BigInt(Math.floor(currentSandbox().context.clock.date()));
  }

  static identityHashCode(object: JavaObject | null): int {
    return object ? identityHashCode(object) : 0;
  }
}
