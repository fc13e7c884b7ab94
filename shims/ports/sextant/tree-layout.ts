// The measurements are those of the article that published the applet (JavaWorld, January 1997).
import type { Font, Pixmap, Point, Rectangle } from '../../graphics/types.ts';
import { contains } from '../../widgets/rectangle.ts';
import type { TreeModel, TreeRow } from '../../widgets/tree/tree-model.ts';
import type { SiteEntry } from './site-map.ts';

const LEFT_MARGIN = 10;
const TOP_MARGIN = 2;
const BOTTOM_MARGIN = 1;
/** Between an icon and its name. */
export const ICON_GAP = 4;

export type SiteRow = TreeRow<SiteEntry>;

/** By the names of their parameters. */
export type Icons = Readonly<Record<'doc' | 'dir' | 'open', Pixmap>>;

/** Where each row lies in the unscrolled tree. Rows differ in height as their icons do. */
export class TreeLayout {
  #measured: readonly SiteRow[] | undefined;
  #edges: number[] = [];

  constructor(
    readonly model: TreeModel<SiteEntry>,
    readonly icons: Icons,
    readonly font: Font,
  ) {}

  get height(): number {
    return this.#topOf(this.model.rows.length) + BOTTOM_MARGIN;
  }

  iconOf(row: SiteRow): Pixmap {
    if (!row.folder) return this.icons.doc;
    return this.model.isOpen(row) ? this.icons.open : this.icons.dir;
  }

  leftOf(depth: number): number {
    return LEFT_MARGIN + depth * (this.icons.open.width + ICON_GAP);
  }

  /** The icon and the name. */
  boxOf(row: SiteRow, index: number): Rectangle {
    const width = this.iconOf(row).width + ICON_GAP + this.font.stringWidth(row.node.label);
    return { x: this.leftOf(row.depth), y: this.#topOf(index), width, height: this.#heightOf(row) };
  }

  /** The index of the row at a height, or of the nearest one. */
  indexAt(y: number): number {
    let low = 0;
    let high = this.model.rows.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#topOf(middle) <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  rowAt(point: Point): SiteRow | undefined {
    const index = this.indexAt(point.y);
    const row = this.model.rows[index];
    return row && contains(this.boxOf(row, index), point) ? row : undefined;
  }

  /** The part of a folder that opens and closes it is as wide as the open icon, whichever icon shows. */
  isOnFolderIcon(row: SiteRow, x: number): boolean {
    return row.folder && x < this.leftOf(row.depth) + this.icons.open.width;
  }

  #heightOf(row: SiteRow): number {
    return Math.max(this.font.height, this.iconOf(row).height + 1);
  }

  #topOf(index: number): number {
    const { rows } = this.model;
    if (this.#measured !== rows) {
      let y = TOP_MARGIN;
      this.#measured = rows;
      this.#edges = [y];
      for (const row of rows) {
        y += this.#heightOf(row);
        this.#edges.push(y);
      }
    }
    return this.#edges[index] ?? TOP_MARGIN;
  }
}
