import type { Port } from '../../host/api/port.ts';
import { Sextant } from './sextant.ts';

// It names no data file: like the original, it leaves the map unread until the visitor asks for the navigator.
export default { opensWindows: true, drawsShapes: true, create: (context) => new Sextant(context) } satisfies Port;
