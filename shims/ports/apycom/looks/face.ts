import type { Graphics, Pixmap, Rectangle, Size } from '../../../graphics/types.ts';
import type { Cell, Stage } from '../core/look.ts';
import { isDisabled, labelOf, linesOf, type MenuItem } from '../core/menu-item.ts';
import { type BarShape, layOutBar } from './layout.ts';
import { dark, half, light } from './shades.ts';

const ICON_GAP = 3;
/** From the left of a column to its icons. */
const ICON_MARGIN = 3;
/** From an arrow's left side to the end of the content in a row, and to the right edge in a column. */
const ARROW_INSET = { inRow: 6, inColumn: 12 };

/** How one face is drawn. */
export interface Ink {
  readonly text: number;
  readonly shadow: number | undefined;
  /** What lies behind it. A disabled label is embossed in its shades. */
  readonly ground: number;
  /** Pixels that a pressed button's face moves down. Its shadow stays. */
  readonly sink: number;
}

export interface FaceOptions extends BarShape {
  /** Whether an item with a submenu leaves room for an arrow. */
  readonly arrows?: boolean;
  readonly defaultAlignment?: string;
  /** In a column, pixels more to keep clear at the left, for a button's edge. */
  readonly margin?: number;
}

export function inkOf({ palette }: Stage, high: boolean, ground: number, sink = 0): Ink {
  return {
    text: high ? palette.highText : palette.text,
    shadow: high ? palette.highShadow : palette.shadow,
    ground,
    sink,
  };
}

/** Measures and draws what is on the buttons: icon and label. The figures are those of apPopupMenu and apTabMenu. */
export class Faces {
  readonly #stage: Stage;
  readonly #options: FaceOptions;
  readonly #alignment: string | undefined;
  readonly #iconLeft: number;
  /** In a column, every label starts past the widest icon. */
  readonly #iconColumn: number;

  constructor(stage: Stage, options: FaceOptions) {
    this.#stage = stage;
    this.#options = options;
    this.#alignment = stage.parameters.keyword('alignText') ?? options.defaultAlignment;
    this.#iconLeft = ICON_MARGIN + (options.margin ?? 0);
    this.#iconColumn = stage.items.reduce((widest, item) => Math.max(widest, this.#iconOf(item)?.width ?? 0), 0);
  }

  layOut(items: readonly MenuItem[], size: Size): Cell[] {
    const { horizontal } = this.#options;
    const measure = (item: MenuItem): number => (horizontal ? this.#contentWidth(item) : this.#extraHeight(item));
    return layOutBar(items, size, this.#options, measure);
  }

  labelWidth(item: MenuItem): number {
    return linesOf(item).reduce((widest, line) => Math.max(widest, this.#stage.font.stringWidth(line)), 0);
  }

  paint(graphics: Graphics, cell: Cell, ink: Ink): void {
    this.paintLabel(graphics, cell, ink);
    this.paintIcon(graphics, cell, ink.sink);
  }

  paintLabel(graphics: Graphics, { item, box, padding }: Cell, ink: Ink): void {
    const { horizontal, inset = 0 } = this.#options;
    if (horizontal) {
      const x = box.x + padding + this.#iconRoom(item);
      this.paintLines(graphics, item, { ...box, x, width: this.labelWidth(item) }, ink);
      return;
    }
    // The originals align by the applet's whole width, even where the column is inset.
    const width = box.width + 2 * inset;
    const margin = half(this.#stage.font.size);
    const [left, right] = this.#alignment === 'center' ? [0, 0] : [this.#iconLeft + this.#iconColumn + margin, margin];
    this.paintLines(graphics, item, { ...box, x: box.x + left, width: width - left - right }, ink);
  }

  /** Draws the label in a box, aligned as `alignText` says and halfway down. */
  paintLines(graphics: Graphics, item: MenuItem, box: Rectangle, ink: Ink): void {
    const { font } = this.#stage;
    const first = box.y + half(box.height) + half(font.size) - 1 - half(this.#extraHeight(item));
    graphics.font = font;
    for (const [index, line] of linesOf(item).entries()) {
      const x = box.x + this.#indent(box.width, font.stringWidth(line));
      const draw = (color: number, dx: number, dy: number): void => {
        graphics.color = color;
        graphics.drawString(line, x + dx, first + index * font.height + dy);
      };
      if (ink.shadow !== undefined) draw(ink.shadow, 1, 1);
      if (isDisabled(item)) draw(light(ink.ground), 1, 1 + ink.sink);
      draw(isDisabled(item) ? dark(ink.ground) : ink.text, 0, ink.sink);
    }
  }

  paintIcon(graphics: Graphics, { item, box, padding }: Cell, sink: number): void {
    const icon = this.#iconOf(item);
    if (!icon) return;
    const x = box.x + (this.#options.horizontal ? padding : this.#iconLeft);
    graphics.drawImage(icon, x, box.y + half(box.height - icon.height) + sink);
  }

  /** The left side of the arrow of an item with a submenu. */
  arrowLeft({ item, box, padding }: Cell): number {
    if (!this.#options.horizontal) return box.x + box.width - ARROW_INSET.inColumn;
    if (!labelOf(item)) return box.x + padding + this.#iconRoom(item);
    return box.x + box.width - padding - ARROW_INSET.inRow - (this.#iconOf(item) ? ICON_GAP : 0);
  }

  #indent(room: number, width: number): number {
    if (this.#alignment === 'center') return half(room) - half(width);
    return this.#alignment === 'right' ? room - width : 0;
  }

  #iconOf({ pictures }: MenuItem): Pixmap | undefined {
    return this.#stage.pictures.get(pictures[0]);
  }

  #iconRoom(item: MenuItem): number {
    const icon = this.#iconOf(item);
    return icon ? icon.width + ICON_GAP : 0;
  }

  #contentWidth(item: MenuItem): number {
    const arrow = this.#options.arrows && item.children.length > 0 ? this.#stage.font.size : 0;
    return this.#iconRoom(item) + this.labelWidth(item) + arrow;
  }

  /** What the lines after the first add. */
  #extraHeight(item: MenuItem): number {
    return (linesOf(item).length - 1) * this.#stage.font.height;
  }
}
