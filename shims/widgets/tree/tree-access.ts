import type { Rectangle } from '../../graphics/types.ts';
import type { Clock } from '../../host/api/context.ts';
import type { AccessibleNode, FocusInput, KeyInput, View } from '../../host/api/view.ts';
import type { TreeModel, TreeNode, TreeRow } from './tree-model.ts';
import { TypeAhead } from './type-ahead.ts';

const KEY_PREFIX = 'row-';
/** Rows described beyond each end of the viewport, for a screen reader to step on to. */
const OVERSCAN = 8;

/** What the applet that draws a tree does for `TreeAccess`. Indexes are those of the model's `rows`. */
export interface TreeOwner<Node extends TreeNode<Node>> {
  model(): TreeModel<Node>;
  /** The first row in the viewport, and how many fit. */
  viewport(): { readonly first: number; readonly count: number };
  /** Where a row is in the view, as now scrolled. */
  boxOf(row: TreeRow<Node>, index: number): Rectangle;
  /** More ARIA attributes for a row, such as `selected` and `description`. */
  ariaOf?(row: TreeRow<Node>): AccessibleNode['aria'];
  /** Opens or closes a folder, and follows no link. */
  toggle(row: TreeRow<Node>): void;
  /** Enter, Space or a screen reader's click. */
  activate(row: TreeRow<Node>): void;
  /** The keyboard has come to a row: scroll it into the viewport. */
  moved(row: TreeRow<Node>, index: number): void;
  /** Paints, and at once gives the view a description that holds `describe()`. */
  update(): void;
}

/** A tree for keyboards and screen readers, after the WAI-ARIA tree view pattern. It listens to the view itself. */
export class TreeAccess<Node extends TreeNode<Node>> {
  readonly #view: View;
  readonly #owner: TreeOwner<Node>;
  readonly #typeAhead: TypeAhead;
  #current: TreeRow<Node> | undefined;
  /** The key of the row that has the focus; empty where the view as a whole has it. */
  #focusKey: string | undefined;
  #byKeyboard = false;

  constructor(view: View, clock: Pick<Clock, 'now'>, owner: TreeOwner<Node>) {
    this.#view = view;
    this.#owner = owner;
    this.#typeAhead = new TypeAhead(clock);
    view.onKey((event) => this.#onKey(event));
    view.onFocus((event) => this.#onFocus(event));
  }

  /** The row that Tab stops at and that keys move from. It always shows. */
  get current(): TreeRow<Node> | undefined {
    return this.#owner.model().rows[this.#index];
  }

  /** The row on which to draw the keyboard focus, if any. */
  get focused(): TreeRow<Node> | undefined {
    return this.#byKeyboard && this.#focusKey !== undefined ? this.current : undefined;
  }

  /** A pointer or a script chose a row: keys go on from there. */
  pointAt(row: TreeRow<Node>): void {
    this.#current = row;
    this.#byKeyboard = false;
  }

  /** The tree, with the current row and those near the viewport: the rest would cost time on every scroll. */
  describe(name: string, box?: Rectangle): AccessibleNode {
    const { rows } = this.#owner.model();
    const { first, count } = this.#owner.viewport();
    const current = this.#index;
    const start = Math.max(0, first - OVERSCAN);
    const end = Math.min(rows.length, first + count + OVERSCAN);
    const indexes = Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
    if (current < start) indexes.unshift(current);
    if (current >= end) indexes.push(current);
    const children = indexes.flatMap((index) => {
      const row = rows[index];
      return row ? [this.#describeRow(row, index, index === current)] : [];
    });
    return { key: 'tree', role: 'tree', name, box, children };
  }

  get #index(): number {
    const model = this.#owner.model();
    const row = this.#current;
    return row && model.all[row.id] === row ? model.indexOf(row) : 0;
  }

  #describeRow(row: TreeRow<Node>, index: number, current: boolean): AccessibleNode {
    const owner = this.#owner;
    return {
      key: KEY_PREFIX + row.id,
      role: 'treeitem',
      name: row.node.label,
      box: owner.boxOf(row, index),
      aria: {
        level: row.depth + 1,
        posinset: row.position + 1,
        setsize: row.siblingCount,
        expanded: row.folder ? owner.model().isOpen(row) : undefined,
        ...owner.ariaOf?.(row),
      },
      tabIndex: current ? 0 : -1,
      activate: (): void => {
        this.#current = row;
        owner.activate(row);
        owner.update();
      },
    };
  }

  #onFocus({ focused, key = '', visible }: FocusInput): void {
    const inTree = focused && (key === '' || key.startsWith(KEY_PREFIX));
    const before = this.#focusKey;
    this.#focusKey = inTree ? key : undefined;
    if (this.#focusKey === before) return;
    this.#byKeyboard = visible;
    const row = inTree && key ? this.#owner.model().all[Number(key.slice(KEY_PREFIX.length))] : undefined;
    if (row) {
      this.#current = row;
      if (visible) this.#owner.moved(row, this.#index);
    }
    this.#owner.update();
  }

  #onKey({ type, key, control, alt, meta }: KeyInput): boolean {
    const row = this.current;
    if (type !== 'down' || control || alt || meta || !row || this.#focusKey === undefined) return false;
    const index = this.#follow(key, row);
    if (index === undefined) return false;
    const { rows } = this.#owner.model();
    const next = rows[Math.max(0, Math.min(rows.length - 1, index))] ?? row;
    this.#current = next;
    this.#byKeyboard = true;
    this.#focusKey = KEY_PREFIX + next.id;
    this.#owner.moved(next, this.#index);
    this.#owner.update();
    this.#view.focus(KEY_PREFIX + next.id);
    return true;
  }

  /** Does what a key asks, and gives the index to go to; undefined for a key that is not the tree's. */
  #follow(key: string, row: TreeRow<Node>): number | undefined {
    const owner = this.#owner;
    const model = owner.model();
    const index = this.#index;
    if ([...key].length === 1 && (key !== ' ' || this.#typeAhead.typing)) {
      return this.#typeAhead.find(key, model.rows, index, ({ node }) => node.label);
    }
    if (key !== 'Shift') this.#typeAhead.reset();
    const page = Math.max(1, owner.viewport().count - 1);
    const moves: Record<string, number | undefined> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      PageUp: index - page,
      PageDown: index + page,
      Home: 0,
      End: model.rows.length - 1,
    };
    const open = model.isOpen(row);
    if (key === 'Enter' || key === ' ') owner.activate(row);
    else if (row.folder && key === (open ? 'ArrowLeft' : 'ArrowRight')) owner.toggle(row);
    else if (key === 'ArrowLeft') return model.indexOf(row.parent ?? row);
    else if (key === 'ArrowRight') return model.rows[index + 1]?.parent === row ? index + 1 : index;
    else return moves[key];
    // Opening a folder may have closed others above it.
    return model.indexOf(row);
  }
}
