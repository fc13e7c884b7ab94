// Longs as pairs of ints. A function that gives a long returns its low word and leaves the high one in `cpu.high`.
import { cpu } from './cpu.ts';
import { divisionByZero } from './throwing.ts';

const WORD = 2 ** 32;
/** A long whose high word is within this is exact as a double. */
const EXACT_HIGH = 2 ** 20;

export function longResult(low: number, high: number): number {
  cpu.high = high;
  return low;
}

export function longToDouble(low: number, high: number): number {
  return high * WORD + (low >>> 0);
}

function isSmall(high: number): boolean {
  return high < EXACT_HIGH && high >= -EXACT_HIGH;
}

export function toBigInt(low: number, high: number): bigint {
  return isSmall(high) ? BigInt(longToDouble(low, high)) : (BigInt(high) << 32n) | BigInt(low >>> 0);
}

export function fromBigInt(value: bigint): number {
  return longResult(Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n)));
}

export function doubleToLong(value: number): number {
  if (value >= 2 ** 63) return longResult(-1, 0x7fffffff);
  if (value <= -(2 ** 63)) return longResult(0, -0x80000000);
  return longResult(value | 0, Math.floor(Math.trunc(value) / WORD) | 0);
}

export function doubleToInt(value: number): number {
  return value >= 0x7fffffff ? 0x7fffffff : value <= -0x80000000 ? -0x80000000 : value | 0;
}

/** Rounding to a double and then to a float would round twice, so the bits that a double loses become one sticky bit. */
export function longToFloat(low: number, high: number): number {
  const sticky = isSmall(high) || (low & 0x7ff) === 0 ? low : (low & ~0x7ff) | 0x800;
  return Math.fround(longToDouble(sticky, high));
}

/** The double product is off by less than 2^12, and its exact low word is known, so rounding finds the high word. */
export function productHigh(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const carry = ((aLow >>> 0) * (bLow >>> 0) - (Math.imul(aLow, bLow) >>> 0)) / WORD + 0.5;
  return ((carry | 0) + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}

export function divideLong(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  if ((bLow | bHigh) === 0) divisionByZero();
  if (isSmall(aHigh) && isSmall(bHigh)) return doubleToLong(longToDouble(aLow, aHigh) / longToDouble(bLow, bHigh));
  return fromBigInt(toBigInt(aLow, aHigh) / toBigInt(bLow, bHigh));
}

export function remainderLong(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  const quotient = divideLong(aLow, aHigh, bLow, bHigh);
  const high = productHigh(quotient, cpu.high, bLow, bHigh);
  const low = Math.imul(quotient, bLow);
  return longResult((aLow - low) | 0, (aHigh - high - (aLow >>> 0 < low >>> 0 ? 1 : 0)) | 0);
}

export function compareLong(aLow: number, aHigh: number, bLow: number, bHigh: number): number {
  if (aHigh !== bHigh) return aHigh < bHigh ? -1 : 1;
  return aLow === bLow ? 0 : aLow >>> 0 < bLow >>> 0 ? -1 : 1;
}
