import { OPAQUE } from './blend.ts';
import { fitsLimit, stillPicture } from './picture.ts';
import type { Picture } from './types.ts';

/** An X bitmap is C source: two sizes, then bytes whose low bit is leftmost. Set bits are black, the rest clear. */
export function decodeXbm(bytes: Uint8Array): Picture | undefined {
  const text = new TextDecoder().decode(bytes);
  const width = Number(/width\s+(\d+)/.exec(text)?.[1]);
  const height = Number(/height\s+(\d+)/.exec(text)?.[1]);
  const values = text.slice(text.indexOf('{')).match(/0x[\da-f]+/gi);
  if (!values || !fitsLimit(width, height)) return undefined;
  const stride = Math.ceil(width / 8);
  const pixels = new Int32Array(width * height);
  for (const [index, value] of values.entries()) {
    const left = (index % stride) * 8;
    const start = Math.floor(index / stride) * width + left;
    for (let bit = 0; bit < 8 && left + bit < width; bit++) pixels[start + bit] = (Number(value) >> bit) & 1 && OPAQUE;
  }
  return stillPicture(width, height, pixels);
}
