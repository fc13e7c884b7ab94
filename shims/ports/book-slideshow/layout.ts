import type { Rectangle, Size } from '../../graphics/types.ts';

/** FlowLayout's gap, across and down. */
const GAP = 5;

export interface Layout {
  /** Along the bottom, over the slide. It holds the caption, and the controls below that. */
  readonly panel: Rectangle;
  readonly caption: Rectangle;
  readonly controls: readonly Rectangle[];
}

const widthOf = (row: readonly Size[]): number => row.reduce((sum, { width }) => sum + width + GAP, -GAP);

function breakIntoRows(sizes: readonly Size[], width: number): Size[][] {
  const rows: Size[][] = [];
  for (const size of sizes) {
    const row = rows.at(-1);
    if (row && widthOf([...row, size]) <= width - 2 * GAP) row.push(size);
    else rows.push([size]);
  }
  return rows;
}

/**
 * Centres the controls in rows, as FlowLayout does. In a narrow applet the panel grows to hold every row, where AWT
 * would have cut off all but the first.
 */
export function layOut({ width, height }: Size, captionHeight: number, sizes: readonly Size[]): Layout {
  const rows = breakIntoRows(sizes, width);
  const pitch = Math.max(...sizes.map((size) => size.height)) + GAP;
  const firstRow = height - rows.length * pitch;
  const top = firstRow - GAP - captionHeight;
  const controls = rows.flatMap((row, index) =>
    row.map((size, column) => ({
      ...size,
      x: ((width - widthOf(row)) >> 1) + widthOf(row.slice(0, column)) + GAP,
      y: firstRow + index * pitch,
    })),
  );
  return {
    panel: { x: 0, y: top, width, height: height - top },
    caption: { x: 0, y: top, width, height: captionHeight },
    controls,
  };
}
