import { FIELD } from '../../../shims/graphics/font-files.ts';
import { digitContext, lengthContext, Odds, RANGE_FLOOR } from '../../../shims/graphics/range-decoder.ts';

/** Writes what `RangeDecoder` reads. */
export class RangeEncoder {
  readonly #odds = new Odds();
  readonly #bytes: number[] = [];
  #range = 1;

  bit(context: number, bit: number): void {
    for (; this.#range < RANGE_FLOOR; this.#range *= 256) this.#bytes.push(0);
    const split = this.#odds.split(this.#range, context);
    if (bit) this.#add(split);
    this.#range = bit ? this.#range - split : split;
    this.#odds.learn(context, bit);
  }

  number(kind: number, value: number): void {
    const count = value < 0 ? -2 * value : 2 * value + 1;
    const length = 31 - Math.clz32(count);
    for (let step = 0; step <= length; step++) this.bit(lengthContext(kind, step), step < length ? 1 : 0);
    for (let left = length; left > 0; left--) {
      this.bit(digitContext(kind, length, count >> left), (count >> (left - 1)) & 1);
    }
  }

  list<Item>(items: readonly Item[], write: (item: Item, index: number) => void): void {
    this.number(FIELD.count, items.length);
    items.forEach(write);
  }

  table(codes: readonly number[], write: (index: number) => void): void {
    this.list(codes, (code, index) => {
      this.number(FIELD.code, code - (codes[index - 1] ?? 0));
      write(index);
    });
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.#bytes);
  }

  /** The bytes so far are one long number: the low end of the range. */
  #add(amount: number): void {
    for (let index = this.#bytes.length - 1, carry = amount; carry > 0; index--) {
      const sum = (this.#bytes[index] as number) + carry;
      this.#bytes[index] = sum % 256;
      carry = Math.floor(sum / 256);
    }
  }
}
