import type { Graphics, Rectangle } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import type { AccessibleNode, PointerInput, View } from '../../host/api/view.ts';
import { clippedTo, contains } from '../../widgets/rectangle.ts';
import type { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { TreeAccess } from '../../widgets/tree/tree-access.ts';
import type { SiteEntry } from './site-map.ts';
import type { SiteRow, TreeLayout } from './tree-layout.ts';
import { paintRow } from './tree-paint.ts';

const DOUBLE_CLICK = 2;

export interface SiteTreeOwner {
  readonly scroll: ScrollRange;
  /** The tree's part of the view, which starts at the view's corner. */
  area(): Rectangle;
  onSelect(entry: SiteEntry | undefined): void;
  visit(entry: SiteEntry): void;
  update(): void;
}

/** The tree in the navigator's window: which entry is selected, and what clicks and keys do to it. */
export class SiteTree {
  readonly #layout: TreeLayout;
  readonly #owner: SiteTreeOwner;
  readonly #access: TreeAccess<SiteEntry>;
  #selected: SiteRow | undefined;

  constructor(view: View, clock: Clock, layout: TreeLayout, owner: SiteTreeOwner) {
    this.#layout = layout;
    this.#owner = owner;
    this.#access = new TreeAccess(view, clock, {
      model: () => layout.model,
      viewport: () => this.#viewport(),
      boxOf: (row, index) => this.#boxOf(row, index),
      ariaOf: (row) => ({ selected: row === this.#selected, description: row.node.description || undefined }),
      toggle: (row) => this.#toggle(row),
      activate: (row) => this.#activate(row),
      moved: (row, index) => {
        const { y, height } = layout.boxOf(row, index);
        this.#select(row);
        owner.scroll.reveal(y, height);
      },
      update: () => owner.update(),
    });
    owner.scroll.lineStep = layout.font.height;
    this.fitScrollRange();
  }

  get selected(): SiteEntry | undefined {
    return this.#selected?.node;
  }

  fitScrollRange(): void {
    this.#owner.scroll.setSizes(this.#layout.height, this.#owner.area().height);
  }

  /** A press beside every entry clears the selection. */
  press({ x, y, clicks }: PointerInput): void {
    if (!contains(this.#owner.area(), { x, y })) return;
    const row = this.#layout.rowAt({ x, y: y + this.#owner.scroll.value });
    if (row) {
      this.#access.pointAt(row);
      if (this.#layout.isOnFolderIcon(row, x)) this.#toggle(row);
      else if (row === this.#selected && clicks === DOUBLE_CLICK) this.#owner.visit(row.node);
    }
    this.#select(row);
    this.#owner.update();
  }

  paint(graphics: Graphics): void {
    const clipped = clippedTo(graphics, this.#owner.area());
    const { first, count } = this.#viewport();
    const { focused } = this.#access;
    for (const [offset, row] of this.#layout.model.rows.slice(first, first + count).entries()) {
      const marks = { selected: row === this.#selected, focused: row === focused };
      paintRow(clipped, this.#layout, row, this.#boxOf(row, first + offset), marks);
    }
  }

  describe(name: string): AccessibleNode {
    return this.#access.describe(name, this.#owner.area());
  }

  #viewport(): { first: number; count: number } {
    const { value, viewport } = this.#owner.scroll;
    const first = this.#layout.indexAt(value);
    return { first, count: this.#layout.indexAt(value + viewport - 1) - first + 1 };
  }

  #boxOf(row: SiteRow, index: number): Rectangle {
    const box = this.#layout.boxOf(row, index);
    return { ...box, y: box.y - this.#owner.scroll.value };
  }

  #toggle(row: SiteRow): void {
    const { model } = this.#layout;
    model.setOpen(row, !model.isOpen(row));
    this.fitScrollRange();
  }

  /** A screen reader on a phone has only the click, so the first opens a folder and the second visits its page. */
  #activate(row: SiteRow): void {
    this.#select(row);
    if (row.folder && !(row.node.url && this.#layout.model.isOpen(row))) this.#toggle(row);
    else this.#owner.visit(row.node);
  }

  #select(row: SiteRow | undefined): void {
    if (row === this.#selected) return;
    this.#selected = row;
    this.#owner.onSelect(row?.node);
  }
}
