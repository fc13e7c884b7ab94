import type { JavaClass } from './classes/java-class.ts';
import type { Monitor } from './threads/monitor.ts';

/** A Java object or array. Names that begin with `$` are the engine's. */
export interface Reference {
  readonly $class: JavaClass;
  $monitor?: Monitor | undefined;
}

/**
 * What a slot holds. Booleans are 0 or 1. A long is two ints, the low one first: two slots, two arguments, or a result
 * with its high word in `cpu.high`. A double is one number, and its second slot means nothing.
 */
export type Value = number | Reference | null;

/** A method as bytecode calls it. A caller must look at `cpu.unwinding` before it uses the result. */
export type Callable = (this: Reference, ...args: Value[]) => Value | undefined;

/** An object as a bag of the properties that the engine made up for fields and methods. */
export type Properties<T> = Record<string, T>;

/** Work that may put its thread to sleep. Run it with `yield*`, or where that cannot be, with `pinned`. */
export type Blocking<T = void> = Generator<void, T, Value | undefined>;

export interface ReferenceArray extends Reference {
  readonly length: number;
  readonly $items: (Reference | null)[];
}

export interface LongWords extends Reference {
  readonly length: number;
  /** Two for each element, the low one first. */
  readonly $words: Int32Array;
}

export interface NumberArray extends Reference {
  readonly length: number;
  [index: number]: number;
}

export function propertiesOf<T>(object: unknown): Properties<T> {
  return object as Properties<T>;
}
