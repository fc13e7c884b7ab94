export interface TreeNode<Node> {
  readonly label: string;
  readonly children: readonly Node[];
}

/** A node and its place in the tree. */
export interface TreeRow<Node> {
  readonly node: Node;
  /** Its index among all rows, shown or not. */
  readonly id: number;
  /** 0 at the top level. */
  readonly depth: number;
  readonly parent: TreeRow<Node> | undefined;
  /** Its index among its siblings. */
  readonly position: number;
  readonly siblingCount: number;
  readonly folder: boolean;
}

/** Which folders are open, and so which rows show. Nothing here recurses, so data may nest to any depth. */
export class TreeModel<Node extends TreeNode<Node>> {
  /** Every row, shown or not, in reading order. */
  readonly all: readonly TreeRow<Node>[];
  readonly #open = new Set<TreeRow<Node>>();
  /** By id: the id of the first row that is no descendant. */
  readonly #ends: number[];
  #shown: TreeRow<Node>[] | undefined;

  constructor(roots: readonly Node[], isFolder = (node: Node): boolean => node.children.length > 0) {
    const all: TreeRow<Node>[] = [];
    const ends: number[] = [];
    const levels = [{ nodes: roots, next: 0, parent: undefined as TreeRow<Node> | undefined }];
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const { nodes, parent } = level;
      const position = level.next++;
      const node = nodes[position];
      if (node) {
        const depth = levels.length - 1;
        const row = {
          node,
          id: all.length,
          depth,
          parent,
          position,
          siblingCount: nodes.length,
          folder: isFolder(node),
        };
        all.push(row);
        ends.push(all.length);
        levels.push({ nodes: node.children, next: 0, parent: row });
      } else {
        if (parent) ends[parent.id] = all.length;
        levels.pop();
      }
    }
    this.all = all;
    this.#ends = ends;
  }

  /** The rows that show. It is the same array until a folder opens or closes. */
  get rows(): readonly TreeRow<Node>[] {
    if (!this.#shown) {
      this.#shown = [];
      let row = this.all[0];
      while (row) {
        this.#shown.push(row);
        row = this.all[this.isOpen(row) ? row.id + 1 : (this.#ends[row.id] ?? this.all.length)];
      }
    }
    return this.#shown;
  }

  /** The row's index in `rows`; for a hidden row, that of the closed folder that hides it. */
  indexOf(row: TreeRow<Node>): number {
    const { rows } = this;
    let low = 0;
    let high = rows.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((rows[middle]?.id ?? 0) <= row.id) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  isOpen(row: TreeRow<Node>): boolean {
    return this.#open.has(row);
  }

  setOpen(row: TreeRow<Node>, open: boolean): void {
    if (!row.folder || open === this.isOpen(row)) return;
    if (open) this.#open.add(row);
    else this.#open.delete(row);
    this.#shown = undefined;
  }

  /** Opens the folders that hold a row. */
  reveal(row: TreeRow<Node>): void {
    for (let folder = row.parent; folder; folder = folder.parent) this.setOpen(folder, true);
  }

  /** Closes every open folder, or those that pass a test. */
  closeAll(test: (row: TreeRow<Node>) => boolean = () => true): void {
    for (const row of this.#open) if (test(row)) this.setOpen(row, false);
  }
}
