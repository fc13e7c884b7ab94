import type { Point, Rectangle } from '../../../graphics/types.ts';
import type { Cancel } from '../../../host/api/context.ts';
import { type FloatingWindow, type View, WINDOW_INSETS } from '../../../host/api/view.ts';
import type { Component } from '../../awt/component.ts';
import type { Window } from '../../awt/window.ts';
import { overlap, relativeTo, shifted } from './areas.ts';
import { Compositor } from './compositor.ts';
import type { Desktop } from './desktop.ts';
import type { Grab } from './face.ts';
import { FocusKeeper } from './focus-keeper.ts';
import { KeyRouter } from './key-router.ts';
import { Overlay } from './overlay.ts';
import type { Pane } from './pane.ts';
import { PointerRouter } from './pointer-router.ts';
import { childrenOf, cornerOf, subtree } from './tree.ts';

type Border = FloatingWindow['insets'];

const NO_BORDER: Border = { top: 0, left: 0, bottom: 0, right: 0 };

/** Where a heavyweight is in the view, and what of that its ancestors leave in sight. */
export interface Placement {
  readonly pane: Pane;
  readonly box: Rectangle;
  readonly clip: Rectangle;
}

/** A window of AWT's, or the applet's box, joined to the view that shows it. The view is all but the window's border. */
export class Stage {
  readonly compositor = new Compositor(this);
  readonly overlay = new Overlay(this);
  readonly focus = new FocusKeeper(this);
  readonly pointer = new PointerRouter(this);
  view: View | undefined;
  grab: Grab | undefined;
  /** False while the applet is not ready to be painted. */
  paints = true;
  private arranged: Placement[] | undefined;
  private subscriptions: Cancel[] = [];

  constructor(
    readonly root: Window,
    readonly desktop: Desktop,
  ) {}

  get border(): Border {
    return this.root._decoration.decorated ? WINDOW_INSETS : NO_BORDER;
  }

  get stripArea(): Rectangle {
    const { left, right } = this.border;
    const width = this.root._width - left - right;
    return { x: 0, y: 0, width, height: this.root._strip?.height(width) ?? 0 };
  }

  get insets(): Border {
    return { ...this.border, top: this.border.top + this.stripArea.height };
  }

  /** The heavyweights in sight, from back to front. */
  get placements(): readonly Placement[] {
    const { view } = this;
    if (!view) return [];
    const top = this.stripArea.height;
    this.arranged ??= this.place(this.root, { x: 0, y: top, width: view.width, height: view.height - top });
    return this.arranged;
  }

  boxOf(component: Component): Rectangle {
    const { x, y } = relativeTo(cornerOf(component), { x: this.border.left, y: this.border.top });
    return { x, y, width: component._width, height: component._height };
  }

  /** `point` is counted from the window's outer corner. */
  toScreen(point: Point): Point {
    const { x, y } = this.view?.locationOnScreen() ?? { x: 0, y: 0 };
    return { x: x + point.x - this.border.left, y: y + point.y - this.border.top };
  }

  attach(view: View): void {
    const keys = new KeyRouter(this);
    this.view = view;
    this.desktop.stages.add(this);
    this.subscriptions = [
      view.onPointer((input) => this.pointer.receive(input)),
      view.onWheel((input) => this.pointer.receiveWheel(input)),
      view.onKey((input) => keys.receive(input)),
      view.onFocus((input) => this.focus.receive(input)),
      view.onResize(() => this.rearrange()),
    ];
    this.rearrange();
  }

  detach(): void {
    this.grab?.close();
    for (const cancel of this.subscriptions) cancel();
    this.focus.setActive(false);
    this.overlay.clear();
    this.desktop.stages.delete(this);
    this.view = undefined;
  }

  /** After anything was added, removed, moved, shown or hidden. */
  rearrange(): void {
    this.arranged = undefined;
    this.redescribe();
    this.compositor.redrawAll();
  }

  redescribe(): void {
    this.overlay.isStale = true;
    this.compositor.schedule();
  }

  refreshStrip(): void {
    this.rearrange();
  }

  /** A component and all inside it have come into sight. */
  expose(component: Component): void {
    this.rearrange();
    for (const each of subtree(component)) each._pane?.expose();
  }

  /** Nothing is cleared, since the applet may have drawn already. */
  startPainting(): void {
    this.paints = true;
    this.redescribe();
    for (const { _pane: pane } of subtree(this.root)) pane?.painter.expose(pane.area);
  }

  restyle(component: Component): void {
    for (const each of subtree(component)) each._pane?.restyle();
  }

  /** A component was hidden, disabled or removed. */
  release(component: Component): void {
    this.focus.release(component);
    this.rearrange();
  }

  private place(component: Component, room: Rectangle): Placement[] {
    const box = this.boxOf(component);
    const clip = overlap(box, room);
    if (!clip || !component._peer || (!component._visible && component !== this.root)) return [];
    const pane = component._pane;
    const viewport = pane?.face?.viewport?.();
    const inner = viewport ? overlap(shifted(viewport, box), clip) : clip;
    const children = inner
      ? childrenOf(component)
          .toReversed()
          .flatMap((child) => this.place(child, inner))
      : [];
    return pane ? [{ pane, box, clip }, ...children] : children;
  }
}
