import type { JavaObject } from '../lang/object.ts';

/** `equals`, where either may be null. */
export function areEqual(a: JavaObject | null, b: JavaObject | null): boolean {
  return a === null ? b === null : a.equals(b);
}
