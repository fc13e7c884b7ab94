import type { Font, Graphics, Point, Size } from '../graphics/types.ts';
import type { Cancel, Clock } from '../host/api/context.ts';
import { drawBevel, fill } from './rectangle.ts';
import { wrapText } from './wrap-text.ts';

export interface ShownHint {
  readonly text: string;
  /** The point that was given with the text. */
  readonly at: Point;
}

/** Decides when a hint shows: after the pointer has rested. One timer runs until then, and none after. */
export class Hint {
  readonly #clock: Pick<Clock, 'after'>;
  readonly #delay: number;
  readonly #onChange: () => void;
  #shown: ShownHint | undefined;
  #cancel: Cancel | undefined;

  /** `onChange` is called when `shown` has changed. */
  constructor(clock: Pick<Clock, 'after'>, delay: number, onChange: () => void) {
    this.#clock = clock;
    this.#delay = delay;
    this.#onChange = onChange;
  }

  get shown(): ShownHint | undefined {
    return this.#shown;
  }

  /** Hides the hint, and starts the wait for another if there is a text. */
  schedule(text: string | undefined, at: Point): void {
    this.hide();
    if (!text) return;
    this.#cancel = this.#clock.after(this.#delay, () => {
      this.#shown = { text, at };
      this.#onChange();
    });
  }

  hide(): void {
    this.#cancel?.();
    if (!this.#shown) return;
    this.#shown = undefined;
    this.#onChange();
  }
}

export interface HintLook {
  readonly font: Font;
  readonly background: number;
  /** Of the text and the border. */
  readonly color: number;
  readonly spacing?: HintSpacing;
}

export interface HintSpacing {
  /** From the box's left edge to the text. */
  readonly indent: number;
  /** How much narrower than the view a line must be. */
  readonly wrapMargin: number;
  readonly lineHeight: number;
  /** What the box has in height beyond its lines. */
  readonly extraHeight: number;
}

const PADDING_X = 3;
const BORDER = 1;

/** Paints a bordered box of wrapped text with its corner at the hint's point, moved as needed to stay in the view. */
export function paintHint(graphics: Graphics, { text, at }: ShownHint, look: HintLook, view: Size): void {
  const { font, background, color, spacing } = look;
  const {
    indent = PADDING_X,
    wrapMargin = 2 * PADDING_X,
    lineHeight = font.height,
    extraHeight = 2 * BORDER,
  } = spacing ?? {};
  const lines = wrapText(text, font, view.width - wrapMargin).slice(0, Math.ceil(view.height / lineHeight));
  const width = Math.max(0, ...lines.map((line) => font.stringWidth(line))) + 2 * PADDING_X;
  const height = lines.length * lineHeight + extraHeight;
  const x = Math.max(0, Math.min(at.x, view.width - width));
  const y = Math.max(0, Math.min(at.y, view.height - height));
  const box = { x, y, width, height };
  fill(graphics, box, background);
  drawBevel(graphics, box, color, color);
  graphics.font = font;
  for (const [index, line] of lines.entries()) {
    graphics.drawString(line, x + indent, y + BORDER + font.ascent + index * lineHeight);
  }
}
