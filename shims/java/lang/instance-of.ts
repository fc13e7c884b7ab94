import type { JavaClass } from '../../jvm/classes/java-class.ts';
import { machine } from '../../jvm/machine.ts';
import { badCast } from '../../jvm/throwing.ts';
import type { JavaObject } from './object.ts';

/** A class of the library: its TypeScript class, or for an interface its Java name, such as `java.lang.Runnable`. */
export type LibraryType = string | { readonly prototype: JavaObject };

export function engineClassOf(type: LibraryType): JavaClass {
  return typeof type === 'string' ? machine.library.require(type.replaceAll('.', '/')) : type.prototype.$class;
}

/** `instanceof` for interfaces. */
export function isInstance<T extends JavaObject>(object: JavaObject | null, type: LibraryType): object is T {
  return engineClassOf(type).isInstance(object);
}

/** Java's cast: null passes, and an object of another class is a ClassCastException. */
export function cast<T extends JavaObject>(object: JavaObject | null, type: LibraryType): T {
  if (object !== null && !engineClassOf(type).isInstance(object)) badCast(object, engineClassOf(type));
  return object as T;
}
