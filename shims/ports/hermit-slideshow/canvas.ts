import type { Graphics, Pixmap, Rectangle } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import { clippedTo, fill, inset } from '../../widgets/rectangle.ts';
import { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { Scrollbar } from '../../widgets/scrollbar/scrollbar.ts';
import { wrapText } from '../../widgets/wrap-text.ts';
import { paintTiles } from '../hermit-style/decoration.ts';
import { HERMIT_SCROLLBAR, paintHermitScrollbar } from '../hermit-style/scrollbar-look.ts';
import { type Arrangement, alignedX, arrange } from './arrangement.ts';
import type { Look } from './settings.ts';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

export interface CanvasContent {
  readonly picture: Pixmap | undefined;
  readonly text: string;
  readonly layout: number;
}

/** The area that shows a slide. Only its text scrolls, by whole lines. */
export class Canvas {
  readonly range: ScrollRange;
  readonly scrollbar: Scrollbar;
  readonly #look: Look;
  #box: Rectangle = NOWHERE;
  #picture: Pixmap | undefined;
  #arrangement: Arrangement = { picture: undefined, text: NOWHERE, alignment: 'left' };
  #wrapped = { text: '', width: 0, lines: [] as readonly string[] };

  constructor(look: Look, clock: Clock, onChange: () => void) {
    this.#look = look;
    this.range = new ScrollRange(onChange);
    this.range.unit = look.canvas.font.height;
    this.scrollbar = new Scrollbar({ vertical: true, range: this.range, style: HERMIT_SCROLLBAR, clock });
  }

  get box(): Rectangle {
    return this.#box;
  }

  get textBox(): Rectangle {
    return this.#arrangement.text;
  }

  /** As much of the picture as shows. */
  get pictureBox(): Rectangle | undefined {
    const { picture } = this.#arrangement;
    const area = inset(this.#box, this.#look.canvas.margin);
    if (!picture) return undefined;
    const [width, height] = [Math.min(picture.width, area.width), Math.min(picture.height, area.height)];
    return { x: Math.max(picture.x, area.x), y: area.y, width, height };
  }

  /** `bounds` holds the scrollbar too. */
  layOut(bounds: Rectangle, { picture, text, layout }: CanvasContent, rewind: boolean): void {
    const { canvas, scrollbar } = this.#look;
    this.#box = { ...bounds, width: bounds.width - scrollbar.width };
    this.scrollbar.box = { ...bounds, x: bounds.x + this.#box.width, width: scrollbar.width };
    this.#picture = picture;
    this.#arrangement = arrange(inset(this.#box, canvas.margin), layout, picture);
    const { width, height } = this.#arrangement.text;
    if (text !== this.#wrapped.text || width !== this.#wrapped.width) {
      const fits = text !== '' && width >= canvas.font.size;
      this.#wrapped = { text, width, lines: fits ? wrapText(text, canvas.font, width) : [] };
    }
    const rows = Math.floor(height / canvas.font.height);
    this.range.setSizes(rows > 0 ? this.#wrapped.lines.length : 0, rows, rewind ? 0 : this.range.value);
  }

  /** True for a key that scrolls. */
  scrollByKey(key: string): boolean {
    const { lineStep, viewport, limit } = this.range;
    const steps = { ArrowUp: -lineStep, ArrowDown: lineStep, PageUp: -viewport, PageDown: viewport };
    const distance = new Map(Object.entries({ ...steps, Home: -limit, End: limit })).get(key);
    if (distance === undefined || limit === 0) return false;
    this.range.scrollBy(distance);
    return true;
  }

  paint(graphics: Graphics): void {
    const { canvas, scrollbar } = this.#look;
    const { picture } = this.#arrangement;
    fill(graphics, this.#box, canvas.color);
    if (canvas.tile) paintTiles(graphics, this.#box, canvas.tile);
    if (picture && this.#picture) {
      clippedTo(graphics, inset(this.#box, canvas.margin)).drawImage(this.#picture, picture.x, picture.y);
    }
    this.#paintText(clippedTo(graphics, this.textBox));
    if (scrollbar.width > 0) paintHermitScrollbar(graphics, this.scrollbar, scrollbar.color);
  }

  #paintText(graphics: Graphics): void {
    const { font, textColor } = this.#look.canvas;
    const { text: box, alignment } = this.#arrangement;
    const { value, viewport } = this.range;
    // A line that is cut off by the edge shows that there is more.
    const visible = this.#wrapped.lines.slice(value, value + viewport + 1);
    graphics.font = font;
    graphics.color = textColor;
    for (const [index, line] of visible.entries()) {
      const baseline = box.y + index * font.height + font.ascent;
      graphics.drawString(line, alignedX(box, font.stringWidth(line), alignment), baseline);
    }
  }
}
