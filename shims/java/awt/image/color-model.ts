import { type ByteArray, IntArray } from '../../lang/arrays.ts';
import { JavaObject } from '../../lang/object.ts';
import { DirectColorModel } from './direct-color-model.ts';

export type Pixels = IntArray | ByteArray;

/** The bits of an element that make its pixel: bytes have no sign here. */
export function pixelMask(pixels: Pixels): int {
  return pixels instanceof IntArray ? -1 : 0xff;
}

export abstract class ColorModel extends JavaObject {
  protected pixel_bits: int = 0;

  ColorModel(bits: int): this {
    this.pixel_bits = bits;
    return this;
  }

  static getRGBdefault(): ColorModel {
    return DirectColorModel._argb;
  }

  getPixelSize(): int {
    return this.pixel_bits;
  }

  abstract getRed(pixel: int): int;
  abstract getGreen(pixel: int): int;
  abstract getBlue(pixel: int): int;
  abstract getAlpha(pixel: int): int;

  getRGB(pixel: int): int {
    return (
      (this.getAlpha(pixel) << 24) | (this.getRed(pixel) << 16) | (this.getGreen(pixel) << 8) | this.getBlue(pixel)
    );
  }

  /** Turns a run of pixels into ARGB. The library's own models do it with no call for each. */
  _convert(pixels: Pixels, from: int, into: Int32Array, to: int, count: int): void {
    const mask = pixelMask(pixels);
    for (let at = 0; at < count; at++) into[to + at] = this.getRGB((pixels[from + at] as int) & mask);
  }
}
