import type { Port } from '../../host/api/port.ts';
import { Animator } from './animator.ts';

export default { opensWindows: true, create: (context) => new Animator(context) } satisfies Port;
