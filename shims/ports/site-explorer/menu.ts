import { TreeModel, type TreeRow } from '../../widgets/tree/tree-model.ts';
import type { Entry } from './script.ts';

export type Row = TreeRow<Entry>;

/** One button's tree: which folders are open and which items have been visited. */
export class Menu extends TreeModel<Entry> {
  readonly #autoClose: boolean;
  readonly #visited = new Set<Row>();

  constructor(entries: readonly Entry[], autoClose: boolean) {
    super(entries, ({ folder }) => folder);
    this.#autoClose = autoClose;
    // Backwards, so that where only one may be open it is the first.
    for (const row of this.all.toReversed()) if (row.node.preset) this.press(row);
  }

  /** Opens or closes a folder; marks an item as visited. */
  press(row: Row): void {
    if (!row.folder) this.#visited.add(row);
    const opening = row.folder && !this.isOpen(row);
    if (opening && this.#autoClose && row.depth === 0) this.closeAll(({ depth }) => depth === 0);
    this.setOpen(row, opening);
  }

  iconOf(row: Row): number {
    return row.node.icons[this.isOpen(row) || this.#visited.has(row) ? 1 : 0];
  }
}
