import { IntArray } from '../../lang/arrays.ts';
import { IllegalArgumentException } from '../../lang/exceptions.ts';
import { ColorModel, type Pixels, pixelMask } from './color-model.ts';

const RED = 0xff0000;
const GREEN = 0xff00;
const BLUE = 0xff;
const ALPHA = 0xff000000 | 0;

/** One colour's bits in a pixel. */
class Channel {
  private readonly shift: number;
  private readonly scale: number;

  constructor(readonly mask: int) {
    this.shift = 31 - Math.clz32(mask & -mask);
    const largest = mask >>> this.shift;
    if (largest & (largest + 1))
      throw new IllegalArgumentException(`Mask ${(mask >>> 0).toString(16)} must be contiguous`);
    this.scale = mask ? 255 / largest : 0;
  }

  /** From 0 to 255. */
  levelOf(pixel: int): int {
    return (((pixel & this.mask) >>> this.shift) * this.scale + 0.5) | 0;
  }
}

export class DirectColorModel extends ColorModel {
  static readonly _argb: DirectColorModel = new DirectColorModel().DirectColorModel(32, RED, GREEN, BLUE, ALPHA);
  static readonly _screen: DirectColorModel = new DirectColorModel().DirectColorModel(24, RED, GREEN, BLUE);

  private red = new Channel(0);
  private green = this.red;
  private blue = this.red;
  private alpha = this.red;

  DirectColorModel(bits: int, red: int, green: int, blue: int, alpha: int = 0): this {
    this.red = new Channel(red);
    this.green = new Channel(green);
    this.blue = new Channel(blue);
    this.alpha = new Channel(alpha);
    return this.ColorModel(bits);
  }

  getRedMask(): int {
    return this.red.mask;
  }

  getGreenMask(): int {
    return this.green.mask;
  }

  getBlueMask(): int {
    return this.blue.mask;
  }

  getAlphaMask(): int {
    return this.alpha.mask;
  }

  override getRed(pixel: int): int {
    return this.red.levelOf(pixel);
  }

  override getGreen(pixel: int): int {
    return this.green.levelOf(pixel);
  }

  override getBlue(pixel: int): int {
    return this.blue.levelOf(pixel);
  }

  override getAlpha(pixel: int): int {
    return this.alpha.mask ? this.alpha.levelOf(pixel) : 0xff;
  }

  override _convert(pixels: Pixels, from: int, into: Int32Array, to: int, count: int): void {
    const { red, green, blue, alpha } = this;
    const inPlace = pixels instanceof IntArray && red.mask === RED && green.mask === GREEN && blue.mask === BLUE;
    if (inPlace && alpha.mask === ALPHA)
      into.set(new Int32Array(pixels.buffer, pixels.byteOffset + 4 * from, count), to);
    else if (inPlace && alpha.mask === 0) {
      for (let at = 0; at < count; at++) into[to + at] = (pixels[from + at] as int) | ALPHA;
    } else this.convertChannels(pixels, from, into, to, count);
  }

  private convertChannels(pixels: Pixels, from: int, into: Int32Array, to: int, count: int): void {
    const { red, green, blue, alpha } = this;
    const mask = pixelMask(pixels);
    const solid = alpha.mask ? 0 : ALPHA;
    for (let at = 0; at < count; at++) {
      const pixel = (pixels[from + at] as int) & mask;
      const color = (red.levelOf(pixel) << 16) | (green.levelOf(pixel) << 8) | blue.levelOf(pixel);
      into[to + at] = solid | (alpha.levelOf(pixel) << 24) | color;
    }
  }

  override toString(): string {
    const [red, green, blue, alpha] = [this.red, this.green, this.blue, this.alpha].map(({ mask }) =>
      (mask >>> 0).toString(16),
    );
    return `DirectColorModel: rmask=${red} gmask=${green} bmask=${blue} amask=${alpha}`;
  }
}
