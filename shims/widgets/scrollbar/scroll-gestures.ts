import type { Point, Rectangle } from '../../graphics/types.ts';
import type { PointerInput, View, WheelInput } from '../../host/api/view.ts';
import { contains } from '../rectangle.ts';
import type { ScrollRange } from './scroll-range.ts';
import type { Scrollbar } from './scrollbar.ts';

/** A finger that strays fewer pixels than this is tapping. */
const TAP_SLOP = 8;

export interface ScrollGestureOptions {
  /** The part of the view that scrolls. */
  area(): Rectangle;
  readonly x?: ScrollRange;
  readonly y?: ScrollRange;
  readonly bars?: readonly Scrollbar[];
  /**
   * The pointer input that was not scrolling. A finger's `down` in the area is held back until the finger lifts, when
   * it is known to be a tap, so an applet that acts on `down` needs no code for touch.
   */
  onPointer?(event: PointerInput): void;
}

/** Scrolls an area by the wheel, finger and scrollbar input that it is given. */
export class ScrollInput {
  readonly #options: ScrollGestureOptions;
  #finger: { readonly down: PointerInput; last: Point; panning: boolean } | undefined;

  constructor(options: ScrollGestureOptions) {
    this.#options = options;
  }

  get canScroll(): boolean {
    const { x, y } = this.#options;
    return Boolean(x?.limit || y?.limit);
  }

  pointer(event: PointerInput): void {
    const { bars } = this.#options;
    const taken = bars?.some((bar) => bar.pointer(event)) || this.#onFinger(event);
    if (!taken) this.#options.onPointer?.(event);
  }

  wheel(event: WheelInput): boolean {
    const { area, bars = [] } = this.#options;
    const over = contains(area(), event) || bars.some((bar) => contains(bar.box, event));
    // Control with the wheel is the browser's zoom.
    if (!over || event.control) return false;
    return event.shift ? this.scroll(event.deltaX || event.deltaY, 0) : this.scroll(event.deltaX, event.deltaY);
  }

  /** By pixels. False if there was no room. */
  scroll(dx: number, dy: number): boolean {
    const across = this.#options.x?.scrollByPixels(dx);
    const down = this.#options.y?.scrollByPixels(dy);
    return Boolean(across || down);
  }

  #onFinger(event: PointerInput): boolean {
    if (!event.touch) return false;
    if (event.type === 'down') {
      this.#finger = contains(this.#options.area(), event) ? { down: event, last: event, panning: false } : undefined;
    }
    const finger = this.#finger;
    if (!finger) return false;
    if (event.type === 'move') {
      finger.panning ||= Math.hypot(event.x - finger.down.x, event.y - finger.down.y) >= TAP_SLOP;
      if (finger.panning) {
        this.scroll(finger.last.x - event.x, finger.last.y - event.y);
        finger.last = event;
      }
    } else if (event.type === 'up' || event.type === 'cancel') {
      this.#finger = undefined;
      if (event.type === 'cancel' || finger.panning) return true;
      this.#options.onPointer?.(finger.down);
      return false;
    }
    return true;
  }
}

/** Scrolls part of a view. It listens to the view itself. */
export class ScrollGestures extends ScrollInput {
  readonly #view: View;

  constructor(view: View, options: ScrollGestureOptions) {
    super(options);
    this.#view = view;
    view.onWheel((event) => this.wheel(event));
    view.onPointer((event) => this.pointer(event));
  }

  /** Call it when the ranges' sizes change: a finger scrolls the page where there is nothing to scroll here. */
  refresh(): void {
    this.#view.captureTouch(this.canScroll);
  }
}
