import { textOf } from '../../lang/string.ts';
import type { Component } from '../component.ts';
import type { Rectangle } from '../rectangle.ts';
import { ComponentEvent } from './component-event.ts';

export class PaintEvent extends ComponentEvent {
  static readonly PAINT_FIRST = 800;
  static readonly PAINT_LAST = 801;
  static readonly PAINT = 800;
  static readonly UPDATE = 801;

  private area: Rectangle | null = null;

  PaintEvent(source: Component, id: int, area: Rectangle | null): this {
    this.area = area;
    return this.AWTEvent(source, id);
  }

  getUpdateRect(): Rectangle | null {
    return this.area;
  }

  setUpdateRect(area: Rectangle | null): void {
    this.area = area;
  }

  override paramString(): string {
    return `${this.id === PaintEvent.PAINT ? 'PAINT' : 'UPDATE'},updateRect=${textOf(this.area)}`;
  }
}
