import type { Graphics, Rectangle, Size } from '../../graphics/types.ts';
import { type ControlState, paintLabel } from '../../widgets/controls/label.ts';
import { clippedTo, drawFocusRing, fill, inset } from '../../widgets/rectangle.ts';
import { paintBevel, paintBorder } from '../hermit-style/decoration.ts';
import { paintIcon } from './icons.ts';
import type { Look } from './settings.ts';

const BUTTON_COUNT = 4;
const PANEL_BORDER = 2;
/** From a panel's edge to what it holds. */
const PADDING = 4;
const BUTTON_GAP = 2;
const PROGRESS = { width: 100, height: 10 };

/** The applet's border, the caption panel above the canvas and the buttons panel below it. */
export class Panels {
  readonly caption: Rectangle;
  /** What is left between them. */
  readonly canvas: Rectangle;
  readonly #look: Look;
  readonly #whole: Rectangle;
  readonly #bar: Rectangle;

  constructor(look: Look, { width, height }: Size) {
    this.#look = look;
    this.#whole = { x: 0, y: 0, width, height };
    const inside = inset(this.#whole, look.border.width);
    const top = look.showCaption ? look.panel.font.height + 2 * PADDING : 0;
    const bottom = look.button.height + 2 * PADDING;
    this.caption = { ...inside, height: top };
    this.canvas = { ...inside, y: inside.y + top, height: Math.max(0, inside.height - top - bottom) };
    this.#bar = { ...inside, y: inside.y + inside.height - bottom, height: bottom };
  }

  buttonBox(index: number): Rectangle {
    const { button } = this.#look;
    return { ...button, x: this.#bar.x + PADDING + index * (button.width + BUTTON_GAP), y: this.#bar.y + PADDING };
  }

  get progressBox(): Rectangle {
    const right = this.#bar.x + this.#bar.width - 2 * PADDING;
    const width = Math.max(0, Math.min(PROGRESS.width, (right - this.buttonBox(BUTTON_COUNT).x) >> 1));
    const y = this.#bar.y + ((this.#bar.height - PROGRESS.height) >> 1);
    return { x: right - width, y, width, height: PROGRESS.height };
  }

  /** The progress bar shows only while there is a `progress`. */
  paint(graphics: Graphics, caption: string, hint: string, progress: number | undefined): void {
    const { border, panel } = this.#look;
    const text = { foreground: panel.textColor };
    graphics.font = panel.font;
    for (const box of [this.caption, this.#bar]) {
      fill(graphics, box, panel.color);
      paintBorder(clippedTo(graphics, box), box, PANEL_BORDER, panel.style, panel.color);
    }
    const captionBox = inset(this.caption, PANEL_BORDER);
    paintLabel(
      graphics,
      captionBox,
      caption,
      panel.font.stringWidth(caption) > captionBox.width ? 'left' : 'center',
      text,
    );

    const { progressBox } = this;
    const left = this.buttonBox(BUTTON_COUNT).x + PADDING;
    const right = progressBox.x + (progress === undefined ? progressBox.width : -PADDING);
    paintLabel(graphics, { ...this.#bar, x: left, width: right - left }, hint, 'left', text);
    if (progress !== undefined) this.#paintProgress(graphics, progress);
    paintBorder(graphics, this.#whole, border.width, border.style, border.color);
  }

  paintButton(graphics: Graphics, index: number, { pressed, disabled = false, focused }: ControlState): void {
    const box = this.buttonBox(index);
    const shift = pressed ? 1 : 0;
    paintIcon(graphics, inset({ ...box, x: box.x + shift, y: box.y + shift }, 1), index, disabled, this.#look);
    paintBevel(graphics, box, this.#look.panel.color, !pressed);
    if (focused) drawFocusRing(graphics, inset(box, PANEL_BORDER));
  }

  #paintProgress(graphics: Graphics, progress: number): void {
    const well = inset(this.progressBox, 1);
    paintBevel(graphics, this.progressBox, this.#look.panel.color, false);
    fill(graphics, { ...well, width: Math.round(well.width * progress) }, this.#look.progressColor);
  }
}
