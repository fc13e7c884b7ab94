import type { Component } from '../../awt/component.ts';
import type { Container } from '../../awt/container.ts';
import { Dimension } from '../../awt/dimension.ts';
import type { LayoutManager2 } from '../../awt/layout-manager.ts';
import type { JavaObject } from '../../lang/object.ts';
import { SpacedLayout } from './spaced-layout.ts';

const UNLIMITED = 0x7fffffff;
const CENTRED = 0.5;

/** The answers that all of AWT's LayoutManager2s give. */
export abstract class ConstrainedLayout extends SpacedLayout implements LayoutManager2 {
  abstract addLayoutComponent$constrained(component: Component, constraints: JavaObject | null): void;

  maximumLayoutSize(_parent: Container): Dimension {
    return new Dimension(UNLIMITED, UNLIMITED);
  }

  getLayoutAlignmentX(_parent: Container): float {
    return CENTRED;
  }

  getLayoutAlignmentY(_parent: Container): float {
    return CENTRED;
  }

  /** They keep nothing that could go stale. */
  invalidateLayout(_parent: Container): void {}
}
