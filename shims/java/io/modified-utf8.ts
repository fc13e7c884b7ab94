// The "modified UTF-8" of DataInput: each UTF-16 unit on its own, and no zero byte.
import { ByteArray } from '../lang/arrays.ts';
import { unitsToText } from '../lang/code-units.ts';
import { UTFDataFormatException } from './exceptions.ts';

export const MAX_UTF_LENGTH = 0xffff;

export function encodeUtf(text: string): ByteArray {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return new ByteArray(bytes);
}

export function decodeUtf(bytes: ByteArray): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at++] as byte;
    const leadingOnes = Math.clz32(~lead << 24);
    let isSound = leadingOnes !== 1 && leadingOnes <= 3;
    let unit = lead & (0x7f >> leadingOnes);
    for (let length = 1; isSound && length < leadingOnes; length++) {
      const next = bytes[at++] ?? 0;
      isSound = (next & 0xc0) === 0x80;
      unit = (unit << 6) | (next & 0x3f);
    }
    if (!isSound) throw new UTFDataFormatException(`malformed input around byte ${at - 1}`);
    units[count++] = unit;
  }
  return unitsToText(units, 0, count);
}
