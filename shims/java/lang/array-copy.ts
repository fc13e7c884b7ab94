import { ArrayClass, checkStore } from '../../jvm/classes/array-class.ts';
import { charge } from '../../jvm/cpu.ts';
import { type IntArray, LongArray, ObjectArray } from './arrays.ts';
import { checkArrayRange } from './bounds.ts';
import { ArrayStoreException } from './exceptions.ts';
import type { JavaObject } from './object.ts';

/** Up to this many, a loop is quicker than making the view that `set` needs. */
const SHORT_COPY = 24;

function copyReferences(from: ObjectArray, start: int, to: ObjectArray, at: int, count: int): void {
  if (from === to) {
    to.items.copyWithin(at, start, start + count);
    return;
  }
  const mustCheck = !from.$class.isSubtypeOf(to.$class);
  for (let index = 0; index < count; index++) {
    const item = from.items[start + index] ?? null;
    if (mustCheck && item) checkStore(to, item.$class);
    to.items[at + index] = item;
  }
}

function copyNumbers(from: Int32Array, start: int, to: Int32Array, at: int, count: int): void {
  if (from === to) to.copyWithin(at, start, start + count);
  else if (count > SHORT_COPY) to.set(from.subarray(start, start + count), at);
  else for (let index = 0; index < count; index++) to[at + index] = from[start + index] as number;
}

/** `System.arraycopy`. */
export function copyArray(from: JavaObject, start: int, to: JavaObject, at: int, count: int): void {
  const ofReferences = from instanceof ObjectArray && to instanceof ObjectArray;
  if (!ofReferences && (from.$class !== to.$class || !(from.$class instanceof ArrayClass))) {
    throw new ArrayStoreException('arraycopy: type mismatch');
  }
  checkArrayRange(start, count, (from as IntArray).length);
  checkArrayRange(at, count, (to as IntArray).length);
  charge(count >> 5);
  if (ofReferences) copyReferences(from, start, to, at, count);
  else if (from instanceof LongArray) copyNumbers(from.$words, start * 2, (to as LongArray).$words, at * 2, count * 2);
  else copyNumbers(from as IntArray, start, to as IntArray, at, count);
}
