import type { Graphics, Pixmap } from '../../graphics/types.ts';
import { clippedTo } from '../../widgets/rectangle.ts';

const GAP = 3;

/** A picture cut into icons of equal width, numbered from 1. Without a picture or a count, they have no size. */
export class IconStrip {
  readonly width: number;
  readonly height: number;
  /** From an icon's left edge to the text after it. */
  readonly advance: number;
  readonly #picture: Pixmap | undefined;

  constructor(picture: Pixmap | undefined, count: number) {
    this.#picture = count > 0 ? picture : undefined;
    this.width = this.#picture ? Math.floor(this.#picture.width / count) : 0;
    this.height = this.#picture?.height ?? 0;
    this.advance = count && this.width + GAP;
  }

  /** Gives the x at which text follows. Icon 0 leaves no gap; one past the strip's end leaves a blank. */
  draw(graphics: Graphics, icon: number, x: number, y: number): number {
    if (icon === 0) return x;
    const { width, height } = this;
    if (this.#picture) clippedTo(graphics, { x, y, width, height }).drawImage(this.#picture, x - (icon - 1) * width, y);
    return x + this.advance;
  }
}
