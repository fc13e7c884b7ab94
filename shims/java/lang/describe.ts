import { dotted } from '../../jvm/class-file/descriptor.ts';
import type { JavaObject } from './object.ts';

/** The usual `toString` of a value class, such as `java.awt.Point[x=1,y=2]`. */
export function describe(object: JavaObject, fields: Readonly<Record<string, unknown>>): string {
  return `${dotted(object.$class.name)}[${Object.entries(fields).map(([name, value]) => `${name}=${value}`)}]`;
}
