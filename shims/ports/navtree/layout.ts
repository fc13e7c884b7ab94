import type { Font, Pixmap, Point, Rectangle, Size } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import { contains } from '../../widgets/rectangle.ts';
import { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { Scrollbar } from '../../widgets/scrollbar/scrollbar.ts';
import { WINDOWS_SCROLLBAR, WINDOWS_SCROLLBAR_SIZE } from '../../widgets/scrollbar/windows-look.ts';
import { TreeModel, type TreeRow } from '../../widgets/tree/tree-model.ts';
import type { TreeOptions } from './commands.ts';
import type { Config, NavNode } from './config.ts';
import { BUILT_IN_ICONS, type IconName, type Pictures } from './pictures.ts';

export type Row = TreeRow<NavNode>;

export const MARGIN = 4;
/** Between a label's edge and its text. */
export const LABEL_PADDING = 2;
const ICON_GAP = 3;
const SIDEWAYS_STEP = 16;

export interface Hit {
  readonly row: Row;
  readonly part: 'icon' | 'label';
}

/** Where the rows, their icons and labels, and the scrollbars lie. It scrolls by pixels. */
export class Layout {
  readonly options: TreeOptions;
  readonly model: TreeModel<NavNode>;
  readonly across: ScrollRange;
  readonly down: ScrollRange;
  readonly bars: readonly [side: Scrollbar, foot: Scrollbar];
  /** The tree's size: `xsize` by `ysize`, as far as the applet allows. */
  frame: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  /** The frame less the scrollbars. */
  area = this.frame;
  readonly #textWidths: number[] = [];

  constructor(
    config: Config,
    readonly font: Font,
    readonly pictures: Pictures,
    clock: Clock,
    onChange: () => void,
  ) {
    this.options = config.options;
    this.model = new TreeModel(config.nodes);
    const createBar = (vertical: boolean, lineStep: number): Scrollbar => {
      const range = Object.assign(new ScrollRange(onChange), { lineStep });
      return new Scrollbar({ vertical, range, clock, style: WINDOWS_SCROLLBAR, onPress: onChange });
    };
    this.bars = [createBar(true, config.options.yscale), createBar(false, SIDEWAYS_STEP)];
    this.down = this.bars[0].range;
    this.across = this.bars[1].range;
  }

  /** Fits the tree to the view, and the scrollbars to the rows that now show. */
  arrange(view: Size): void {
    const { xsize, ysize, yscale, scroll } = this.options;
    const frame = { x: 0, y: 0, width: Math.min(xsize, view.width), height: Math.min(ysize, view.height) };
    const height = this.model.rows.length * yscale;
    let width = 0;
    for (const row of this.model.rows) width = Math.max(width, this.#labelLeft(row) + this.#labelWidth(row));
    const bar = (content: number, room: number): number => (scroll && content > room ? WINDOWS_SCROLLBAR_SIZE : 0);
    // Either bar takes room, which may call for the other.
    const barHeight = bar(width, frame.width - bar(height, frame.height));
    const barWidth = bar(height, frame.height - barHeight);
    const area = { ...frame, width: frame.width - barWidth, height: frame.height - barHeight };
    this.frame = frame;
    this.area = area;
    this.bars[0].box = { ...area, x: area.width, width: barWidth };
    this.bars[1].box = { ...area, y: area.height, height: barHeight };
    this.across.setSizes(width, area.width);
    this.down.setSizes(height, area.height);
  }

  /** The first row in the area, and how many whole ones would fit. */
  viewport(): { first: number; count: number } {
    const { yscale } = this.options;
    return { first: Math.floor(this.down.value / yscale), count: Math.floor(this.area.height / yscale) };
  }

  iconOf(row: Row): Pixmap {
    let name: IconName = 'leafimage';
    if (row.folder) name = this.model.isOpen(row) ? 'openimage' : 'closedimage';
    return this.pictures(row.node.options[name]) ?? this.pictures(this.options[name]) ?? BUILT_IN_ICONS[name];
  }

  iconBox(row: Row): Rectangle {
    const { width, height } = this.iconOf(row);
    return this.#place(row, this.#iconLeft(row), width, height);
  }

  labelBox(row: Row): Rectangle {
    const height = this.pictures(row.node.options.image)?.height ?? this.font.height + LABEL_PADDING;
    return this.#place(row, this.#labelLeft(row), this.#labelWidth(row), height);
  }

  /** The y of a row's top in the view. */
  topOf(row: Row): number {
    return this.model.indexOf(row) * this.options.yscale - this.down.value;
  }

  /** Icon and label take the row's whole height, and the icon the gaps beside it, to be easy to hit. */
  hitAt(point: Point): Hit | undefined {
    const row = this.model.rows[Math.floor((point.y + this.down.value) / this.options.yscale)];
    if (!row || !contains(this.area, point)) return undefined;
    const x = point.x + this.across.value;
    if (x < this.#iconLeft(row) - MARGIN || x >= this.#labelLeft(row) + this.#labelWidth(row)) return undefined;
    return { row, part: x < this.#labelLeft(row) ? 'icon' : 'label' };
  }

  reveal(row: Row): void {
    const { yscale } = this.options;
    const left = this.#iconLeft(row) - MARGIN;
    this.down.reveal(this.model.indexOf(row) * yscale, yscale);
    this.across.reveal(left, this.#labelLeft(row) + this.#labelWidth(row) - left);
  }

  #place(row: Row, left: number, width: number, height: number): Rectangle {
    return { x: left - this.across.value, y: this.topOf(row) + ((this.options.yscale - height) >> 1), width, height };
  }

  #iconLeft(row: Row): number {
    return MARGIN + row.depth * this.options.xscale;
  }

  #labelLeft(row: Row): number {
    return this.#iconLeft(row) + this.iconOf(row).width + ICON_GAP;
  }

  #labelWidth({ id, node }: Row): number {
    const picture = this.pictures(node.options.image);
    if (picture) return picture.width;
    this.#textWidths[id] ??= this.font.stringWidth(node.label);
    return this.#textWidths[id] + 2 * LABEL_PADDING;
  }
}
