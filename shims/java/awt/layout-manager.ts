import type { JavaObject } from '../lang/object.ts';
import type { Component } from './component.ts';
import type { Container } from './container.ts';
import type { Dimension } from './dimension.ts';

export interface LayoutManager extends JavaObject {
  addLayoutComponent(name: string | null, component: Component): void;
  removeLayoutComponent(component: Component): void;
  preferredLayoutSize(parent: Container): Dimension;
  minimumLayoutSize(parent: Container): Dimension;
  layoutContainer(parent: Container): void;
}

export interface LayoutManager2 extends LayoutManager {
  addLayoutComponent$constrained(component: Component, constraints: JavaObject | null): void;
  maximumLayoutSize(parent: Container): Dimension;
  getLayoutAlignmentX(parent: Container): float;
  getLayoutAlignmentY(parent: Container): float;
  invalidateLayout(parent: Container): void;
}
