import type { Graphics, Size } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput } from '../../../host/api/view.ts';
import { drawFocusRectangle } from '../../../widgets/controls/focus-rectangle.ts';
import { inset } from '../../../widgets/rectangle.ts';
import { ScrollRange } from '../../../widgets/scrollbar/scroll-range.ts';
import type { Scrollbar as Bar, ScrollbarPart } from '../../../widgets/scrollbar/scrollbar.ts';
import { paintWindowsScrollbar, WINDOWS_SCROLLBAR_SIZE } from '../../../widgets/scrollbar/windows-look.ts';
import { AdjustmentEvent } from '../../awt/event/adjustment-event.ts';
import { Scrollbar } from '../../awt/scrollbar.ts';
import type { Face } from '../awt/face.ts';
import { createBar } from './scroller.ts';
import { type Description, WidgetFace } from './widget-face.ts';

const PREFERRED_LENGTH = 50;
const FOCUS_INSET = 3;

export const ADJUSTMENT_TYPES: Readonly<Record<ScrollbarPart, number>> = {
  'line-back': AdjustmentEvent.UNIT_DECREMENT,
  'page-back': AdjustmentEvent.BLOCK_DECREMENT,
  thumb: AdjustmentEvent.TRACK,
  'page-forward': AdjustmentEvent.BLOCK_INCREMENT,
  'line-forward': AdjustmentEvent.UNIT_INCREMENT,
};

const KEY_STEPS: Readonly<Record<string, ScrollbarPart>> = {
  ArrowUp: 'line-back',
  ArrowLeft: 'line-back',
  ArrowDown: 'line-forward',
  ArrowRight: 'line-forward',
  PageUp: 'page-back',
  PageDown: 'page-forward',
};

/** Works a bar by a key. False for a key that means nothing to it. */
export function scrollByKey(bar: Bar, key: string): boolean {
  const part = KEY_STEPS[key];
  if (part) bar.step(part);
  else if (key === 'Home' || key === 'End') bar.range.scrollTo(key === 'Home' ? 0 : bar.range.limit);
  else return false;
  return true;
}

export class ScrollbarFace extends WidgetFace<Scrollbar> implements Face {
  readonly focusable = true;
  readonly drags = true;
  private readonly range = new ScrollRange(() => this.pane.refresh());
  private current: Bar | undefined;

  private get isVertical(): boolean {
    return this.widget._orientation === Scrollbar.VERTICAL;
  }

  /** The bar, brought up to date with the component. */
  private get bar(): Bar {
    const { widget, range, isVertical: vertical, pane } = this;
    if (this.current?.vertical !== vertical) {
      this.current?.release();
      const onStep = (part: ScrollbarPart): void => this.tell(part);
      this.current = createBar(pane, { vertical, range, onStep, onPress: () => pane.refresh() });
    }
    const span = widget._maximum - widget._minimum;
    range.setSizes(span, widget._enabled ? widget._visibleAmount : span, widget._value - widget._minimum);
    range.lineStep = widget._unitIncrement;
    range.pageStep = widget._blockIncrement;
    this.current.box = this.area;
    return this.current;
  }

  paint(graphics: Graphics): void {
    const { bar } = this;
    paintWindowsScrollbar(graphics, bar);
    if (this.pane.hasFocus) drawFocusRectangle(graphics, inset(bar.boxOf('thumb'), FOCUS_INSET));
  }

  preferredSize(): Size {
    const [length, thickness] = [PREFERRED_LENGTH, WINDOWS_SCROLLBAR_SIZE];
    return this.isVertical ? { width: thickness, height: length } : { width: length, height: thickness };
  }

  describe(): Description {
    const { _value: valuenow, _minimum: valuemin, _maximum: maximum, _visibleAmount: amount } = this.widget;
    const orientation = this.isVertical ? 'vertical' : 'horizontal';
    const aria = { ...this.aria, orientation, valuenow, valuemin, valuemax: maximum - amount };
    return { role: 'scrollbar', name: this.caption, aria };
  }

  pointer(input: PointerInput): void {
    const { bar, widget } = this;
    const wasDragging = bar.pressed === 'thumb';
    bar.pointer(input);
    if (!wasDragging) return;
    const isOver = bar.pressed === undefined;
    if (isOver ? widget._isAdjusting : this.hasMoved) this.tell('thumb', !isOver);
  }

  key({ type, key }: KeyInput): boolean {
    if (type !== 'down' || !scrollByKey(this.bar, key)) return false;
    if (this.hasMoved) this.tell('thumb');
    return true;
  }

  dispose(): void {
    this.current?.release();
  }

  private get hasMoved(): boolean {
    return this.range.value + this.widget._minimum !== this.widget._value;
  }

  private tell(part: ScrollbarPart, isAdjusting = false): void {
    const { widget } = this;
    const value = this.range.value + widget._minimum;
    widget._value = value;
    widget._isAdjusting = isAdjusting;
    const id = AdjustmentEvent.ADJUSTMENT_VALUE_CHANGED;
    this.pane.post(new AdjustmentEvent().AdjustmentEvent(widget, id, ADJUSTMENT_TYPES[part], value, isAdjusting));
  }
}
