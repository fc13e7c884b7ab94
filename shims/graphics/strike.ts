import { RangeDecoder } from './range-decoder.ts';
import type { Glyph } from './types.ts';

/** The kinds of number in a font file. Each learns its own odds. */
export const FIELD = { header: 0, code: 1, advance: 2, x: 3, y: 4, width: 5, height: 6 } as const;

export interface LineMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
  readonly maxAdvance: number;
}

/** One face at one size, as the JDK draws it. */
export interface Strike extends LineMetrics {
  readonly glyphs: ReadonlyMap<number, Glyph>;
}

/** The neighbours that foretell a pixel, as pairs of columns to the right and rows up. */
const NEIGHBOURS = [-1, 0, -2, 0, -2, 1, -1, 1, 0, 1, 1, 1, 2, 1, -1, 2, 0, 2, 1, 2];

export function pixelContext(mask: Uint8Array, width: number, index: number): number {
  const x = index % width;
  let context = (x === 0 ? 4 : 0) | (x === width - 1 ? 2 : 0) | (index + width >= mask.length ? 1 : 0);
  for (let at = 0; at < NEIGHBOURS.length; at += 2) {
    const column = x + (NEIGHBOURS[at] as number);
    const row = index - x - (NEIGHBOURS[at + 1] as number) * width;
    context = context * 2 + (column >= 0 && column < width && row >= 0 && mask[row + column] ? 1 : 0);
  }
  return context;
}

function readGlyph(input: RangeDecoder): Glyph {
  const advance = input.number(FIELD.advance);
  const x = input.number(FIELD.x);
  const y = input.number(FIELD.y);
  const width = input.number(FIELD.width) + advance - x;
  const height = input.number(FIELD.height) - y;
  const mask = new Uint8Array(width * height);
  for (let index = 0; index < mask.length; index++) mask[index] = input.bit(pixelContext(mask, width, index)) * 255;
  return { advance, x, y, width, height, mask };
}

export function readStrike(bytes: Uint8Array): Strike {
  const input = new RangeDecoder(bytes);
  const next = (): number => input.number(FIELD.header);
  const strike = { ascent: next(), descent: next(), leading: next(), maxAdvance: next(), glyphs: new Map() };
  for (let left = next(), code = 0; left > 0; left--) {
    code += input.number(FIELD.code);
    strike.glyphs.set(code, readGlyph(input));
  }
  return strike;
}
