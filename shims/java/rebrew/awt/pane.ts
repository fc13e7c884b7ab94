import type { Font, Graphics as Pen, Rectangle, Surface } from '../../../graphics/types.ts';
import type { AppletContext } from '../../../host/api/context.ts';
import type { View } from '../../../host/api/view.ts';
import { fill } from '../../../widgets/rectangle.ts';
import type { AWTEvent } from '../../awt/awt-event.ts';
import { Component } from '../../awt/component.ts';
import type { Graphics } from '../../awt/graphics.ts';
import { SurfaceGraphics } from '../paint/surface-graphics.ts';
import { overlap, shifted } from './areas.ts';
import type { Dispatcher } from './dispatcher.ts';
import type { Face } from './face.ts';
import { Painter } from './painter.ts';
import type { Stage } from './stage.ts';
import { boundsOf, cornerOf, heavyweightOf } from './tree.ts';

/** Of one heavyweight. What lies beyond is not drawn. */
const MAX_SIDE = 32_767;
const MAX_PIXELS = 2 ** 24;

/** A heavyweight's own pixels. Its drawing goes here alone, so it can never touch those of a child. */
export class Pane {
  readonly painter: Painter;
  readonly surface: Surface;
  face: Face | undefined;
  /** A widget's font. It is looked up when it changes, since a face is painted on no Java thread. */
  font!: Font;
  /** The background that it was last cleared to. */
  private erasedTo: number | undefined;
  private isFaceStale = true;
  private isOpen = false;

  constructor(
    readonly component: Component,
    readonly stage: Stage,
  ) {
    this.painter = new Painter(this);
    this.surface = this.context.createSurface(0, 0, true, () => stage.compositor.schedule());
  }

  get context(): AppletContext {
    return this.stage.desktop.context;
  }

  get queue(): Dispatcher {
    return this.stage.desktop.queue;
  }

  get view(): View | undefined {
    return this.stage.view;
  }

  /** Its bounds in the view. */
  get box(): Rectangle {
    return this.stage.boxOf(this.component);
  }

  get area(): Rectangle {
    return { x: 0, y: 0, width: this.surface.width, height: this.surface.height };
  }

  get hasFocus(): boolean {
    return this.stage.focus.holder === this.component;
  }

  post(event: AWTEvent): void {
    this.queue.post(event);
  }

  open(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.resizeSurface();
    this.face = this.component._createFace?.(this);
    if (this.face) this.font = this.component._look.font._face;
    this.expose();
  }

  close(): void {
    this.painter.cancel();
    this.face?.dispose?.();
  }

  /** Takes the component's new size. */
  fit(): void {
    this.resizeSurface();
    this.face?.resized?.();
    this.expose();
  }

  getGraphics(): SurfaceGraphics {
    return new SurfaceGraphics(this.surface, this.component._look);
  }

  /** Clears a part to the background, as a window system does when it comes into sight, and has it painted. */
  expose(part: Rectangle = this.area): void {
    if (this.face) {
      this.refresh();
      return;
    }
    this.erasedTo = this.component._look.background._rgb;
    fill(this.surface.getGraphics(), part, this.erasedTo);
    this.painter.expose(part);
  }

  /** Exposes what the component covers now. */
  uncover(): void {
    const { component } = this;
    const outer = component._container;
    const beneath = heavyweightOf(outer)?._pane;
    if (!outer || !beneath) return;
    const part = overlap(shifted(boundsOf(component), cornerOf(outer, beneath.component)), beneath.area);
    if (part) beneath.expose(part);
  }

  /** After a change of colours, font or being enabled. One made in `paint` takes effect when that is over. */
  restyle(): void {
    if (this.face) {
      this.font = this.component._look.font._face;
      this.refresh();
    } else if (!this.painter.isPainting && this.erasedTo !== this.component._look.background._rgb) this.expose();
  }

  /** Has the face painted and described again. */
  refresh(): void {
    this.isFaceStale = true;
    if (this.face?.viewport) this.stage.rearrange();
    else this.stage.redescribe();
    if (this.component.paint !== Component.prototype.paint && !this.painter.isPainting) this.painter.expose(this.area);
  }

  paintStaleFace(): void {
    if (!this.isFaceStale) return;
    this.isFaceStale = false;
    if (this.face) this.paintBare(this.surface.getGraphics());
  }

  /** What the window system draws beneath the applet's `paint`. */
  paintBackdrop(graphics: Graphics): void {
    if (graphics instanceof SurfaceGraphics) this.paintBare(graphics._pen.create());
  }

  private paintBare(pen: Pen): void {
    const { foreground, background } = this.component._look;
    fill(pen, this.area, background._rgb);
    if (!this.face) return;
    pen.color = foreground._rgb;
    pen.font = this.font;
    this.face.paint(pen);
  }

  private resizeSurface(): void {
    const width = Math.max(0, Math.min(this.component._width, MAX_SIDE));
    const height = Math.max(0, Math.min(this.component._height, MAX_SIDE, Math.floor(MAX_PIXELS / width)));
    this.surface.resize(width, height);
  }
}
