import type { Family } from './font-files.ts';
import type { Glyph } from './types.ts';

const GENERIC_FAMILIES = { sans: 'sans-serif', serif: 'serif', mono: 'monospace' };
/** Somewhat under half, so that the hairlines of dense characters survive. */
const LEAST_COVER = 100;

/** A character of a script that is not bundled, from the visitor's own fonts. `undefined` outside a browser. */
export function browserGlyph(family: Family, style: number, size: number, code: number): Glyph | undefined {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  const side = size * 3 + 1;
  const [x, y] = [-size, -2 * size];
  const context = new OffscreenCanvas(side, side).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const text = String.fromCodePoint(code);
  context.font = `${style & 2 ? 'italic' : ''} ${style & 1 ? 'bold' : ''} ${size}px ${GENERIC_FAMILIES[family]}`;
  context.fillText(text, -x, -y);
  const { data } = context.getImageData(0, 0, side, side);
  const mask = new Uint8Array(side * side).map((_, at) => ((data[at * 4 + 3] as number) < LEAST_COVER ? 0 : 255));
  return { x, y, width: side, height: side, advance: Math.round(context.measureText(text).width), mask };
}
