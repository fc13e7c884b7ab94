import { JavaObject } from '../lang/object.ts';
import type { Enumeration } from './enumeration.ts';

export abstract class Dictionary extends JavaObject {
  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract keys(): Enumeration;
  abstract elements(): Enumeration;
  abstract get(key: JavaObject): JavaObject | null;
  abstract put(key: JavaObject, value: JavaObject): JavaObject | null;
  abstract remove(key: JavaObject): JavaObject | null;
}
