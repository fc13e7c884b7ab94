import { type ArrayClass, checkStore } from '../classes/array-class.ts';
import { cpu } from '../cpu.ts';
import { outOfBounds } from '../throwing.ts';
import type { LongWords, NumberArray, Reference, ReferenceArray, Value } from '../values.ts';

/** `| 0` keeps a value that is no int from ever being a property name. */
function checkedIndex(slots: Value[], base: number): number {
  const array = slots[base] as NumberArray;
  const index = (slots[base + 1] as number) | 0;
  return index >>> 0 < array.length ? index : outOfBounds(array, index);
}

export function loadElement(slots: Value[], base: number, type: string): void {
  const array = slots[base];
  const index = checkedIndex(slots, base);
  if (type === 'L') slots[base] = (array as ReferenceArray).$items[index] as Value;
  else if (type !== 'J') slots[base] = (array as NumberArray)[index] as number;
  else {
    slots[base] = (array as LongWords).$words[index * 2] as number;
    slots[base + 1] = (array as LongWords).$words[index * 2 + 1] as number;
  }
}

export function storeElement(slots: Value[], base: number, type: string): void {
  const array = slots[base];
  const index = checkedIndex(slots, base);
  const value = slots[base + 2];
  if (type === 'L') {
    if (value !== null) checkStore(array as Reference, (value as Reference).$class);
    (array as ReferenceArray).$items[index] = value as Reference | null;
  } else if (type !== 'J') (array as NumberArray)[index] = value as number;
  else {
    (array as LongWords).$words[index * 2] = value as number;
    (array as LongWords).$words[index * 2 + 1] = slots[base + 3] as number;
  }
}

function elementType(array: Reference): string {
  return (array.$class as ArrayClass).component.descriptor.charAt(0).replace('[', 'L');
}

/** For an array of any class. A long's high word is left in `cpu.high`. */
export function readElement(array: Reference, index: number): Value {
  const slots: Value[] = [array, index];
  loadElement(slots, 0, elementType(array));
  cpu.high = slots[1] as number;
  return slots[0] as Value;
}

export function writeElement(array: Reference, index: number, value: Value, high: number): void {
  storeElement([array, index, value, high], 0, elementType(array));
}
