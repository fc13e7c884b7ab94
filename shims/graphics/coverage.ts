import type { Pen } from './pen.ts';

const { max, min } = Math;

/**
 * Fills by the even-odd rule without sorting: each edge flips one bit in every row that it crosses, and the bits of a
 * row then pair up into runs. A surface has one of these, which is all zeros between fills.
 */
export class Coverage {
  readonly #bits: Int32Array;
  readonly #stride: number;
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;

  constructor(width: number, height: number) {
    this.#stride = (width >> 5) + 1;
    this.#bits = new Int32Array(this.#stride * height);
  }

  /** An edge that crosses rows from `top` up to `bottom`, first at `x`. Pixels count as inside from `ceil(x)` on. */
  addEdge(pen: Pen, top: number, bottom: number, x: number, slope: number): void {
    const { left, right } = pen;
    const first = max(top, pen.top) | 0;
    const end = min(bottom, pen.bottom) | 0;
    if (max(top, pen.top) >= min(bottom, pen.bottom) || left >= right) return;
    const bits = this.#bits;
    const stride = this.#stride;
    const fresh = this.#bottom === 0;
    let least = fresh ? right : this.#left;
    let most = fresh ? left : this.#right;
    for (let y = first; y < end; y++) {
      const exact = x + (y - top) * slope;
      const column = exact <= left ? left : exact >= right ? right : Math.ceil(exact) | 0;
      (bits[y * stride + (column >> 5)] as number) ^= 1 << (31 - (column & 31));
      if (column < least) least = column;
      if (column > most) most = column;
    }
    this.#left = least;
    this.#right = most;
    this.#top = fresh ? first : min(first, this.#top);
    this.#bottom = max(end, this.#bottom);
  }

  /** Paints what the edges enclose, and forgets them. */
  paint(pen: Pen): void {
    const bits = this.#bits;
    const bottom = this.#bottom;
    this.#bottom = 0;
    if (!pen.touch(this.#left, this.#top, this.#right, bottom)) return;
    for (let y = this.#top; y < bottom; y++) {
      let from = -1;
      for (let word = this.#left >> 5; word <= this.#right >> 5; word++) {
        const at = y * this.#stride + word;
        for (let rest = bits[at] as number; rest !== 0; rest ^= 1 << (31 - Math.clz32(rest))) {
          const column = word * 32 + Math.clz32(rest);
          if (from >= 0) pen.run(y, from, column);
          from = from < 0 ? column : -1;
        }
        bits[at] = 0;
      }
    }
  }
}
