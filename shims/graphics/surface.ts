import { PixelGraphics } from './graphics.ts';
import { OPAQUE, type Target } from './pen.ts';
import type { Fonts, Graphics, Rectangle, Surface } from './types.ts';

class PixelSurface implements Surface, Target {
  readonly pixels: Int32Array;
  readonly #fonts: Fonts;
  readonly #onDamage: (() => void) | undefined;
  #dirty = false;
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly opaque: boolean,
    fonts: Fonts,
    onDamage?: () => void,
  ) {
    this.pixels = new Int32Array(width * height);
    if (opaque) this.pixels.fill(OPAQUE);
    this.#fonts = fonts;
    this.#onDamage = onDamage;
  }

  getGraphics(): Graphics {
    return new PixelGraphics(this, this.#fonts);
  }

  damage(left: number, top: number, right: number, bottom: number): void {
    const clean = !this.#dirty;
    if (clean || left < this.#left) this.#left = left;
    if (clean || top < this.#top) this.#top = top;
    if (clean || right > this.#right) this.#right = right;
    if (clean || bottom > this.#bottom) this.#bottom = bottom;
    this.#dirty = true;
    if (clean) this.#onDamage?.();
  }

  takeDamage(): Rectangle | undefined {
    if (!this.#dirty) return undefined;
    this.#dirty = false;
    return { x: this.#left, y: this.#top, width: this.#right - this.#left, height: this.#bottom - this.#top };
  }
}

/** An opaque surface starts black, any other transparent. `onDamage` is called when a clean one is first drawn on. */
export function createSurface(
  width: number,
  height: number,
  opaque: boolean,
  fonts: Fonts,
  onDamage?: () => void,
): Surface {
  return new PixelSurface(Math.max(0, width | 0), Math.max(0, height | 0), opaque, fonts, onDamage);
}
