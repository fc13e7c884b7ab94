// The manual has no picture and no measurements: it says only that bars of items grow downward or upward.
import type { Font, Rectangle, Size } from '../../graphics/types.ts';
import type { MenuData, MenuItem } from './menu-data.ts';

const PADDING_X = 8;
const LEAST_PADDING_X = 2;
const PADDING_Y = 4;

/** An item's index in each bar, from the root bar to its own. */
export type Path = readonly number[];

export interface Cell {
  readonly item: MenuItem;
  readonly path: Path;
  readonly box: Rectangle;
}

export interface Bar {
  readonly box: Rectangle;
  readonly cells: readonly Cell[];
  /** The item that it opened from. */
  readonly parent: MenuItem | undefined;
}

export interface BarLayout {
  /** By level. */
  readonly bars: readonly Bar[];
  /** At least the view's: more where the bars do not fit. */
  readonly height: number;
}

export interface LayoutOptions {
  readonly menu: MenuData;
  readonly font: Pick<Font, 'height' | 'stringWidth'>;
  readonly view: Size;
  readonly upward: boolean;
}

interface Slot {
  readonly item: MenuItem;
  readonly index: number;
  readonly textWidth: number;
}

function widthOf(slots: readonly Slot[], padding: number): number {
  let width = 0;
  for (const { textWidth } of slots) width += textWidth + 2 * padding;
  return width;
}

/** Items give up their padding before they go on to another row. */
function breakIntoRows(slots: readonly Slot[], width: number): Slot[][] {
  if (widthOf(slots, LEAST_PADDING_X) <= width) return [[...slots]];
  const rows: Slot[][] = [];
  for (const slot of slots) {
    const row = rows.at(-1);
    if (row && widthOf([...row, slot], PADDING_X) <= width) row.push(slot);
    else rows.push([slot]);
  }
  return rows;
}

/** Shares a row's spare width evenly among its cells. */
function placeRow(row: readonly Slot[], box: Rectangle, parentPath: Path): Cell[] {
  const spare = box.width - widthOf(row, 0);
  const spareBefore = (position: number): number => Math.floor((spare * position) / row.length);
  let { x } = box;
  return row.map(({ item, index, textWidth }, position) => {
    const width = textWidth + spareBefore(position + 1) - spareBefore(position);
    x += width;
    return { item, path: [...parentPath, index], box: { ...box, x: x - width, width } };
  });
}

/** The root bar spans the view. Any other is centred on its item, and at least as wide, so the pointer can get there. */
function placeBar({ menu, font, view }: LayoutOptions, parent: Cell | undefined, y: number): Bar {
  const slots = (parent?.item.children ?? menu.items).map((item, index) => {
    const textWidth = Math.max(font.stringWidth(item.label.normal), font.stringWidth(item.label.highlighted));
    return { item, index, textWidth };
  });
  const anchor = parent?.box ?? { x: 0, width: view.width };
  const width = Math.min(view.width, Math.max(anchor.width, widthOf(slots, PADDING_X)));
  const x = Math.max(0, Math.min(view.width - width, anchor.x + ((anchor.width - width) >> 1)));
  const share = Math.floor(view.height / menu.levels);
  const height = Math.max(font.height, Math.min(font.height + 2 * PADDING_Y, share));
  const rows = breakIntoRows(slots, width);
  const cells = rows.flatMap((row, at) => placeRow(row, { x, y: y + at * height, width, height }, parent?.path ?? []));
  return { box: { x, y, width, height: rows.length * height }, cells, parent: parent?.item };
}

export function shifted(box: Rectangle, dy: number): Rectangle {
  return { ...box, y: box.y + dy };
}

/** Stacks the root bar, and the bar of each item along `opened` that has one. */
export function layOutBars(options: LayoutOptions, opened: Path): BarLayout {
  let last = placeBar(options, undefined, 0);
  const bars = [last];
  for (const index of opened) {
    const parent = last.cells[index];
    if (!parent?.item.children.length) break;
    last = placeBar(options, parent, last.box.y + last.box.height);
    bars.push(last);
  }
  const height = Math.max(options.view.height, last.box.y + last.box.height);
  if (!options.upward) return { bars, height };
  // Only the order of the bars turns over: the rows of each still read from the top.
  const turned = bars.map(({ box, cells, parent }) => {
    const dy = height - 2 * box.y - box.height;
    return { parent, box: shifted(box, dy), cells: cells.map((cell) => ({ ...cell, box: shifted(cell.box, dy) })) };
  });
  return { bars: turned, height };
}
