import { CharArray } from './arrays.ts';
import { checkArrayRange, checkTextRange } from './bounds.ts';

/** Few enough to be the arguments of one call. */
const CHUNK = 4096;

/** The text whose characters these are. */
export function unitsToText(units: Uint8Array | Uint16Array, offset = 0, count = units.length - offset): string {
  checkTextRange(offset, offset + count, units.length);
  let text = '';
  for (let start = offset; start < offset + count; start += CHUNK) {
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      units.subarray(start, Math.min(start + CHUNK, offset + count)),
    );
  }
  return text;
}

/** `getChars`, and with bytes the old `getBytes`. */
export function copyUnits(text: string, start: int, end: int, into: Uint16Array | Int8Array, at: int): void {
  checkTextRange(start, end, text.length);
  checkArrayRange(at, end - start, into.length);
  for (let index = start; index < end; index++) into[at + index - start] = text.charCodeAt(index);
}

export function textToUnits(text: string): CharArray {
  const units = new CharArray(text.length);
  copyUnits(text, 0, text.length, units, 0);
  return units;
}
