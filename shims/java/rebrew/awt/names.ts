import { dotted } from '../../../jvm/class-file/descriptor.ts';
import type { JavaObject } from '../../lang/object.ts';

export function classNameOf(object: JavaObject): string {
  return dotted(object.$class.name);
}

/** The form of AWT's `toString`. */
export function bracketed(object: JavaObject, parameters: string): string {
  return `${classNameOf(object)}[${parameters}]`;
}
