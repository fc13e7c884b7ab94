import { FIELD, type GlyphSet, type LineMetrics } from './font-files.ts';
import { RangeDecoder } from './range-decoder.ts';
import type { Glyph } from './types.ts';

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

/** A strike is a face at one size, pixel for pixel as the JDK draws it. */
export function readStrike(bytes: Uint8Array): GlyphSet {
  const input = new RangeDecoder(bytes);
  const line = input.list(() => input.number(FIELD.line)) as LineMetrics;
  const glyphs = input.table(() => readGlyph(input));
  return { line, advance: (code) => glyphs.get(code)?.advance, glyph: (code) => glyphs.get(code) };
}
