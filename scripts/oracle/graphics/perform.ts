import { brighter, darker, hsbToRgb, rgbToHsb } from '../../../shims/graphics/color.ts';
import { pixmapOf } from '../../../shims/graphics/picture.ts';
import { SHAPES } from '../../../shims/graphics/shapes.ts';
import { createSurface } from '../../../shims/graphics/surface.ts';
import type { Fonts, Graphics, Pixmap, Rectangle } from '../../../shims/graphics/types.ts';

export type Step = readonly [call: string, ...numbers: number[]];
export type Scene = readonly Step[];
type Numbers = [number, number, number, number, ...number[]];

const FONT_NAMES = ['Helvetica', 'TimesRoman', 'Courier'];

/** The twin of `noise` in Scenes.java. */
function noise(width: number, height: number, alphaBits: number, seed: number): Pixmap {
  const pixels = new Int32Array(width * height).map((_, index) => {
    const random = Math.imul(Math.imul(seed + index, seed + index + 1), 0x2545f491);
    const alpha = alphaBits === 8 ? random : alphaBits === 1 ? random >> 31 : -1;
    return (alpha & 0xff000000) | (random & 0xffffff);
  });
  return pixmapOf(width, height, pixels);
}

function rectangle([x = 0, y = 0, width = 0, height = 0]: number[]): Rectangle {
  return { x, y, width, height };
}

/** As `Arrays.hashCode(float[])` is specified, so that one colour tells of every bit of three floats. */
function hashOfFloats(values: number[]): number {
  return new Int32Array(Float32Array.from(values).buffer).reduce((hash, bits) => (Math.imul(hash, 31) + bits) | 0, 1);
}

function colorAfter(color: number, call: string, [a, b, c]: Numbers): number | undefined {
  const thousandths = (value: number): number => Math.fround(value / 1000);
  if (call === 'brighter') return brighter(color);
  if (call === 'darker') return darker(color);
  if (call === 'hsb') return hsbToRgb(thousandths(a), thousandths(b), thousandths(c));
  if (call === 'rgbToHsb') return hashOfFloats(rgbToHsb((a << 16) | (b << 8) | c)) & 0xffffff;
  return call === 'color' ? a : undefined;
}

/** Our side of Scenes.java: the pixels of a scene drawn on a square. */
export function perform(scene: Scene, side: number, opaque: boolean, fonts: Fonts): Int32Array {
  const surface = createSurface(side, side, opaque, { fonts, shapes: () => SHAPES });
  const g = surface.getGraphics();
  let image: Pixmap = surface;
  g.color = 0xffffff;
  for (const [call, ...rest] of scene) {
    const n = rest as Numbers;
    const color = colorAfter(g.color, call, n);
    if (color !== undefined) g.color = color;
    else if (call === 'image') image = noise(n[0], n[1], n[2], n[3]);
    else if (call === 'font') g.font = fonts.get(FONT_NAMES[n[0]] as string, n[1], n[2]);
    else if (call === 'drawString') g.drawString(String.fromCodePoint(...n.slice(2)), n[0], n[1]);
    else if (call === 'drawImage') g.drawImage(image, n[0], n[1], n[2]);
    else if (call === 'drawImagePart') g.drawImagePart(image, rectangle(n), rectangle(n.slice(4)), n[8]);
    else {
      const values = call.includes('Poly') ? [n.slice(0, n.length / 2), n.slice(n.length / 2)] : n;
      Reflect.apply(g[call as keyof Graphics] as () => void, g, values);
    }
  }
  return surface.pixels;
}
