import type { Point, Rectangle } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import { contains, inset } from '../../widgets/rectangle.ts';
import { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { Scrollbar } from '../../widgets/scrollbar/scrollbar.ts';
import { HERMIT_SCROLLBAR, unitsPerStep } from '../hermit-style/scrollbar-look.ts';
import type { Row } from './menu.ts';
import type { RowSettings, Settings } from './settings.ts';

/** Above the first row. */
const TOP_MARGIN = 1;
/** The menu scrolls sideways in columns of this many pixels. */
const COLUMN = 8;
/** Scrollable room after the longest caption. */
const RIGHT_MARGIN = 12;

/** Where the menu's rows and scrollbars lie. It scrolls by whole rows and columns. */
export class MenuLayout {
  /** The part that shows rows: inside the border, less the scrollbars. */
  readonly area: Rectangle;
  readonly rowHeight: number;
  readonly columns: ScrollRange;
  readonly lines: ScrollRange;
  readonly bars: readonly Scrollbar[];
  /** The square between two scrollbars; empty unless there are both. */
  readonly corner: Rectangle;
  readonly #settings: Settings;
  readonly #rightEdges = new Map<Row, number>();
  #rows: readonly Row[] = [];

  constructor(settings: Settings, clock: Clock, onChange: () => void) {
    const { box, border, scrollbars, folder } = settings.menu;
    const inner = inset(box, border.width);
    const barWidth = scrollbars.vertical ? scrollbars.size : 0;
    const barHeight = scrollbars.horizontal ? scrollbars.size : 0;
    const area = { ...inner, width: inner.width - barWidth, height: inner.height - barHeight };
    const height = Math.max(settings.icons.height, folder.font.height);
    const style = { ...HERMIT_SCROLLBAR, repeatDelay: settings.tick, repeatInterval: settings.tick };
    this.#settings = settings;
    this.area = area;
    this.corner = { x: area.x + area.width, y: area.y + area.height, width: barWidth, height: barHeight };
    this.rowHeight = height + (height % 2);
    const createBar = (vertical: boolean, unit: number, barBox: Rectangle): Scrollbar => {
      const range = Object.assign(new ScrollRange(onChange), { unit });
      return Object.assign(new Scrollbar({ vertical, range, style, clock, onPress: onChange }), { box: barBox });
    };
    const side = createBar(true, this.rowHeight, { ...area, x: this.corner.x, width: barWidth });
    const foot = createBar(false, COLUMN, { ...area, y: this.corner.y, height: barHeight });
    this.bars = [side, foot];
    this.lines = side.range;
    this.columns = foot.range;
  }

  /** Fits the scrollbars to the rows that now show, and goes back to their left edge. */
  setRows(rows: readonly Row[], firstRow = this.lines.value): void {
    const { area, lines, columns } = this;
    this.#rows = rows;
    lines.setSizes(rows.length, Math.max(1, Math.floor((area.height - TOP_MARGIN) / this.rowHeight)), firstRow);
    lines.pageStep = unitsPerStep(lines, area.height);
    if (!this.#settings.menu.scrollbars.horizontal) return;
    let width = 0;
    for (const row of rows) width = Math.max(width, this.#rightEdgeOf(row));
    columns.setSizes(Math.floor(width / COLUMN), Math.floor(area.width / COLUMN), 0);
    columns.pageStep = unitsPerStep(columns, area.width);
  }

  styleOf(row: Row): RowSettings {
    return this.#settings.menu[row.folder ? 'folder' : 'item'];
  }

  /** The strip of the menu that a row takes. */
  boxOf(index: number): Rectangle {
    const y = this.area.y + TOP_MARGIN + (index - this.lines.value) * this.rowHeight;
    return { ...this.area, y, height: this.rowHeight };
  }

  /** Where a row's icon starts in the view. */
  leftOf(row: Row): number {
    return this.area.x + this.#indentOf(row) - this.columns.value * COLUMN;
  }

  rowAt(point: Point): Row | undefined {
    if (!contains(this.area, point)) return undefined;
    return this.#rows[this.lines.value + Math.trunc((point.y - this.area.y - TOP_MARGIN) / this.rowHeight)];
  }

  /** Scrolls as little as will show a row, or as much of its start as fits. */
  reveal(row: Row, index: number): void {
    const first = Math.floor(this.#indentOf(row) / COLUMN);
    this.lines.reveal(index, 1);
    this.columns.reveal(first, Math.floor(this.#rightEdgeOf(row) / COLUMN) - first);
  }

  #indentOf(row: Row): number {
    const { indent, levelIndent } = this.#settings.menu;
    return indent + row.depth * levelIndent;
  }

  #rightEdgeOf(row: Row): number {
    let edge = this.#rightEdges.get(row);
    if (edge === undefined) {
      const text = this.styleOf(row).font.stringWidth(row.node.label);
      edge = this.#indentOf(row) + this.#settings.icons.width + text + RIGHT_MARGIN;
      this.#rightEdges.set(row, edge);
    }
    return edge;
  }
}
