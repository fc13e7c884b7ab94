import { brighter, darker } from '../../graphics/color.ts';
import type { Serializable } from '../io/serializable.ts';
import { describe } from '../lang/describe.ts';
import { JavaObject } from '../lang/object.ts';

const OPAQUE = 0xff;

export class Color extends JavaObject implements Serializable {
  static readonly white = new Color(0xffffff);
  static readonly lightGray = new Color(0xc0c0c0);
  static readonly gray = new Color(0x808080);
  static readonly darkGray = new Color(0x404040);
  static readonly black = new Color(0x000000);
  static readonly red = new Color(0xff0000);
  static readonly pink = new Color(0xffafaf);
  static readonly orange = new Color(0xffc800);
  static readonly yellow = new Color(0xffff00);
  static readonly green = new Color(0x00ff00);
  static readonly magenta = new Color(0xff00ff);
  static readonly cyan = new Color(0x00ffff);
  static readonly blue = new Color(0x0000ff);

  constructor(
    /** 0xRRGGBB. */
    public _rgb: number = 0,
    public _alpha: number = OPAQUE,
  ) {
    super();
  }

  Color(rgb: int): this {
    this._rgb = rgb & 0xffffff;
    return this;
  }

  /** Early JDKs kept the low byte of a part that was out of range, and applets came to rely on it. */
  Color$parts(red: int, green: int, blue: int): this {
    return this.Color(((red & 0xff) << 16) | ((green & 0xff) << 8) | (blue & 0xff));
  }

  getRed(): int {
    return this._rgb >> 16;
  }

  getGreen(): int {
    return (this._rgb >> 8) & 0xff;
  }

  getBlue(): int {
    return this._rgb & 0xff;
  }

  getRGB(): int {
    return (this._alpha << 24) | this._rgb;
  }

  brighter(): Color {
    return new Color(brighter(this._rgb), this._alpha);
  }

  darker(): Color {
    return new Color(darker(this._rgb), this._alpha);
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof Color && other._rgb === this._rgb && other._alpha === this._alpha;
  }

  override hashCode(): int {
    return this.getRGB();
  }

  override toString(): string {
    return describe(this, { r: this.getRed(), g: this.getGreen(), b: this.getBlue() });
  }
}
