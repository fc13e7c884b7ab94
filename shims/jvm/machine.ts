import type { ArrayClass } from './classes/array-class.ts';
import type { JavaClass } from './classes/java-class.ts';
import type { Library } from './library/library.ts';
import type { Scheduler } from './threads/scheduler.ts';
import type { Reference } from './values.ts';

/** What the engine needs of java.lang, which it cannot import. */
export interface CoreObjects {
  newString(text: string): Reference;
  /** The one String that stands for a literal. */
  intern(text: string): Reference;
  textOf(string: Reference): string;
  /** The java.lang.Class of a class. */
  mirrorOf(type: JavaClass): Reference;
  /** A function that makes arrays of a class, given a length that was checked. */
  arrayMaker(type: ArrayClass): (length: number) => Reference;
  /** `origin` is the JavaScript error that it stands for, whose stack tells where it arose. */
  newThrowable(type: JavaClass, message: string | undefined, cause?: Reference, origin?: Error): Reference;
  /** Bytecode reached something that Rebrew lacks; `error` is about to be thrown for it. */
  onUnsupported(what: string, error: Reference): void;
  /** A class file is lost or damaged; `error` is about to be thrown for it. */
  onBadClass(kind: 'missing' | 'damaged' | 'too-new', explanation: string, error: Reference): void;
}

export interface Machine {
  readonly core: CoreObjects;
  readonly library: Library;
  readonly scheduler: Scheduler;
  /** How many calls or turns of a loop make code worth compiling. Infinity leaves all to the interpreter. */
  readonly compileThreshold: number;
}

/** The page's one JVM; its parts are there once `boot` has run. */
export const machine = {} as Machine;

export function boot(parts: Machine): void {
  Object.assign(machine, parts);
}
