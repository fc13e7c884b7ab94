import { IllegalArgumentException } from './exceptions.ts';

const NANOSECONDS_PER_MILLISECOND = 1_000_000;

/** The arguments of `sleep`, `wait` and `join`, as milliseconds. */
export function toTimeout(milliseconds: long, nanoseconds: int): number {
  if (milliseconds < 0n) throw new IllegalArgumentException('timeout value is negative');
  if (nanoseconds < 0 || nanoseconds >= NANOSECONDS_PER_MILLISECOND) {
    throw new IllegalArgumentException('nanosecond timeout value out of range');
  }
  return Number(milliseconds) + nanoseconds / NANOSECONDS_PER_MILLISECOND;
}
