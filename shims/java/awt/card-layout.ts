import { pinned } from '../../jvm/threads/blocking.ts';
import type { Blocking } from '../../jvm/values.ts';
import { describe } from '../lang/describe.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';
import type { JavaObject } from '../lang/object.ts';
import { JavaString } from '../lang/string.ts';
import { ConstrainedLayout } from '../rebrew/layout/constrained-layout.ts';
import { largestChild, type SizeOf, withInsets } from '../rebrew/layout/spaced-layout.ts';
import type { Component } from './component.ts';
import type { Container } from './container.ts';
import type { Dimension } from './dimension.ts';

function shownIndex(parent: Container): number {
  return parent._children.findIndex((child) => child._visible);
}

export class CardLayout extends ConstrainedLayout {
  private readonly cards = new Map<string | null, Component>();

  CardLayout(): this {
    return this;
  }

  CardLayout$spaced(hgap: int, vgap: int): this {
    return this._spaced(hgap, vgap);
  }

  override addLayoutComponent$constrained(component: Component, constraints: JavaObject | null): void {
    if (constraints !== null && !(constraints instanceof JavaString)) {
      throw new IllegalArgumentException('cannot add to layout: constraint must be a string');
    }
    this.addLayoutComponent(constraints?._text ?? '', component);
  }

  override addLayoutComponent(name: string | null, component: Component): void {
    if (this.cards.size > 0) pinned(component.setVisible(false));
    this.cards.set(name, component);
  }

  override removeLayoutComponent(component: Component): void {
    const name = [...this.cards].find(([, card]) => card === component)?.[0];
    if (name === undefined) return;
    if (component._visible && component._parent) pinned(this.next(component._parent));
    this.cards.delete(name);
  }

  override _measure(parent: Container, sizeOf: SizeOf): Dimension {
    const { width, height } = largestChild(parent, sizeOf);
    return withInsets(parent, width + 2 * this._hgap, height + 2 * this._vgap);
  }

  override layoutContainer(parent: Container): void {
    const { top, left, bottom, right } = parent.getInsets();
    const width = parent._width - left - right - 2 * this._hgap;
    const height = parent._height - top - bottom - 2 * this._vgap;
    for (const child of parent._children) child.setBounds(left + this._hgap, top + this._vgap, width, height);
    const [first] = parent._children;
    if (first && shownIndex(parent) < 0) pinned(first.setVisible(true));
  }

  first(parent: Container): Blocking {
    return this.turnTo(parent, parent._children[0]);
  }

  last(parent: Container): Blocking {
    return this.turnTo(parent, parent._children.at(-1));
  }

  next(parent: Container): Blocking {
    return this.turnTo(parent, parent._children[shownIndex(parent) + 1] ?? parent._children[0]);
  }

  previous(parent: Container): Blocking {
    const shown = shownIndex(parent);
    return this.turnTo(parent, parent._children.at(shown < 0 ? 0 : shown - 1));
  }

  *show(parent: Container, name: string | null): Blocking {
    const card = this.cards.get(name);
    yield* this.turnTo(parent, card?._visible ? undefined : card);
  }

  private *turnTo(parent: Container, card: Component | undefined): Blocking {
    if (parent.getLayout() !== this) throw new IllegalArgumentException('wrong parent for CardLayout');
    if (!card) return;
    const shown = parent._children[shownIndex(parent)];
    if (shown) yield* shown.setVisible(false);
    yield* card.setVisible(true);
    parent.validate();
  }

  override toString(): string {
    return describe(this, { hgap: this._hgap, vgap: this._vgap });
  }
}
