import type { Serializable } from '../io/serializable.ts';
import { describe } from '../lang/describe.ts';
import { JavaObject } from '../lang/object.ts';
import type { Component } from './component.ts';
import type { Container } from './container.ts';
import { Dimension } from './dimension.ts';
import type { LayoutManager } from './layout-manager.ts';

const DEFAULT_GAP = 5;
/** By alignment: its name, and the share of a row's spare width that goes before the row. */
const ALIGNMENTS: readonly (readonly [name: string, share: number])[] = [
  ['left', 0],
  ['center', 0.5],
  ['right', 1],
  ['leading', 0],
  ['trailing', 1],
];

interface Row {
  readonly members: Component[];
  width: number;
  height: number;
}

export class FlowLayout extends JavaObject implements LayoutManager, Serializable {
  static readonly LEFT = 0;
  static readonly CENTER = 1;
  static readonly RIGHT = 2;
  static readonly LEADING = 3;
  static readonly TRAILING = 4;

  private alignment: int = FlowLayout.CENTER;
  private hgap: int = DEFAULT_GAP;
  private vgap: int = DEFAULT_GAP;

  FlowLayout(alignment: int = FlowLayout.CENTER): this {
    return this.FlowLayout$spaced(alignment, DEFAULT_GAP, DEFAULT_GAP);
  }

  FlowLayout$spaced(alignment: int, hgap: int, vgap: int): this {
    return Object.assign(this, { alignment, hgap, vgap });
  }

  getAlignment(): int {
    return this.alignment;
  }

  setAlignment(alignment: int): void {
    this.alignment = alignment;
  }

  getHgap(): int {
    return this.hgap;
  }

  setHgap(gap: int): void {
    this.hgap = gap;
  }

  getVgap(): int {
    return this.vgap;
  }

  setVgap(gap: int): void {
    this.vgap = gap;
  }

  addLayoutComponent(_name: string | null, _component: Component): void {}

  removeLayoutComponent(_component: Component): void {}

  preferredLayoutSize(parent: Container): Dimension {
    return this.measure(parent, (child) => child.getPreferredSize());
  }

  minimumLayoutSize(parent: Container): Dimension {
    return this.measure(parent, (child) => child.getMinimumSize());
  }

  private measure(parent: Container, sizeOf: (child: Component) => Dimension): Dimension {
    const sizes = parent._children.filter((child) => child._visible).map(sizeOf);
    const { top, left, bottom, right } = parent.getInsets();
    const width = sizes.reduce((sum, size) => sum + size.width, this.hgap * (Math.max(sizes.length, 1) + 1));
    const height = Math.max(0, ...sizes.map((size) => size.height)) + 2 * this.vgap;
    return new Dimension(left + width + right, top + height + bottom);
  }

  layoutContainer(parent: Container): void {
    const { top, left, right } = parent.getInsets();
    const room = parent._width - left - right - 2 * this.hgap;
    const share = ALIGNMENTS[this.alignment]?.[1] ?? 0;
    let y = top + this.vgap;
    for (const { members, width, height } of this.fillRows(parent, room)) {
      let x = left + this.hgap + Math.trunc((room - width) * share);
      for (const member of members) {
        member.setLocation(x, y + Math.trunc((height - member._height) / 2));
        x += member._width + this.hgap;
      }
      y += height + this.vgap;
    }
  }

  /** Sizes the children on the way. The gap before a child does not count towards whether it fits. */
  private fillRows(parent: Container, room: number): Row[] {
    const rows: Row[] = [];
    for (const child of parent._children.filter((each) => each._visible)) {
      const { width, height } = child.getPreferredSize();
      child.setSize(width, height);
      const row = rows.at(-1);
      if (row && (row.width === 0 || row.width + width <= room)) {
        row.members.push(child);
        row.width += width + (row.width > 0 ? this.hgap : 0);
        row.height = Math.max(row.height, height);
      } else rows.push({ members: [child], width, height });
    }
    return rows;
  }

  override toString(): string {
    return describe(this, { hgap: this.hgap, vgap: this.vgap, align: ALIGNMENTS[this.alignment]?.[0] ?? '' });
  }
}
