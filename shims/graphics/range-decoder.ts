import { FIELD } from './font-files.ts';

// Font files are a stream of decisions, each coded by how often it went either way in the same context before.
// That packs a 1-bit glyph two to four times tighter than gzip does, and needs no asynchronous inflater.

export const RANGE_FLOOR = 2 ** 24;
const CONTEXTS = 1 << 14;
/** Pixels use the contexts below this one; each kind of number has a run of contexts above it. */
const FIRST_NUMBER_CONTEXT = 1 << 13;
const CONTEXTS_PER_NUMBER = 256;
/** The longest number, in bits. */
export const NUMBER_BITS = 24;
const PRIOR = 0.3;

/** The counts that encoder and decoder keep in step. */
export class Odds {
  readonly #counts = new Float64Array(CONTEXTS * 2).fill(PRIOR);

  /** The part of a range that stands for a 0. */
  split(range: number, context: number): number {
    const zeros = this.#counts[context * 2] as number;
    const ones = this.#counts[context * 2 + 1] as number;
    return 1 + Math.floor(((range - 2) * zeros) / (zeros + ones));
  }

  learn(context: number, bit: number): void {
    (this.#counts[context * 2 + bit] as number)++;
  }
}

/** The context of "is this number longer than `length` bits?". */
export function lengthContext(kind: number, length: number): number {
  return FIRST_NUMBER_CONTEXT + kind * CONTEXTS_PER_NUMBER + length;
}

/** The context of a number's next bit, given its leading bits. */
export function digitContext(kind: number, length: number, leading: number): number {
  return lengthContext(kind, NUMBER_BITS + Math.min(length, 13) * 16 + (leading < 16 ? leading : 0));
}

export class RangeDecoder {
  readonly #odds = new Odds();
  readonly #bytes: Uint8Array;
  #position = 0;
  #range = 1;
  #value = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  bit(context: number): number {
    while (this.#range < RANGE_FLOOR) {
      const byte = this.#bytes[this.#position++];
      if (byte === undefined) throw new Error('It ends too soon.');
      this.#value = this.#value * 256 + byte;
      this.#range *= 256;
    }
    const split = this.#odds.split(this.#range, context);
    const bit = this.#value < split ? 0 : 1;
    this.#value -= bit * split;
    this.#range = bit ? this.#range - split : split;
    this.#odds.learn(context, bit);
    return bit;
  }

  /** A signed number: 0, -1, 1, -2... are counted from 1, and sent as a length and then the digits. */
  number(kind: number): number {
    let length = 0;
    while (length < NUMBER_BITS && this.bit(lengthContext(kind, length))) length++;
    let count = 1;
    for (let digit = 0; digit < length; digit++) count = count * 2 + this.bit(digitContext(kind, length, count));
    return count & 1 ? count >> 1 : -(count >> 1);
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number(FIELD.count) }, read);
  }

  /** Items by character code. */
  table<Item>(read: () => Item): Map<number, Item> {
    let code = 0;
    const entry = (): [number, Item] => {
      code += this.number(FIELD.code);
      return [code, read()];
    };
    return new Map(this.list(entry));
  }
}
