import type { Blocking } from '../../jvm/values.ts';
import type { JavaObject } from './object.ts';

export interface Cloneable extends JavaObject {}

export interface Runnable extends JavaObject {
  run(): Blocking;
}

export interface Comparable extends JavaObject {
  compareTo(other: JavaObject): int;
}

export interface CharSequence extends JavaObject {
  length(): int;
  charAt(index: int): char;
  subSequence(start: int, end: int): CharSequence;
}
