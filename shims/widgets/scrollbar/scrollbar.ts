import type { Point, Rectangle } from '../../graphics/types.ts';
import type { Cancel, Clock } from '../../host/api/context.ts';
import type { PointerInput } from '../../host/api/view.ts';
import { contains } from '../rectangle.ts';
import type { ScrollRange } from './scroll-range.ts';

export type ScrollbarPart = 'line-back' | 'page-back' | 'thumb' | 'page-forward' | 'line-forward';

/** The parts in their order along the bar. */
const PARTS: readonly ScrollbarPart[] = ['line-back', 'page-back', 'thumb', 'page-forward', 'line-forward'];

/** What sets one kind of scrollbar apart from another, but for its paint. */
export interface ScrollbarStyle {
  /** Whether it has a square arrow button at each end. */
  readonly buttons: boolean;
  /** The length of those buttons, where it does not follow the bar's thickness. */
  readonly buttonLength?: number;
  /** Milliseconds before a held press repeats, and between repeats. */
  readonly repeatDelay: number;
  readonly repeatInterval: number;
  /** The thumb's length on a track of that length, in a bar of that thickness. */
  thumbLength(range: ScrollRange, track: number, thickness: number): number;
}

export interface ScrollbarOptions {
  readonly vertical: boolean;
  readonly range: ScrollRange;
  readonly style: ScrollbarStyle;
  readonly clock: Pick<Clock, 'after'>;
  /** `pressed` changed, so the bar may need painting. Scrolling calls back through the range. */
  readonly onPress?: () => void;
  /** After each step of an arrow or the track, also one that had no room to move. */
  readonly onStep?: (part: ScrollbarPart) => void;
}

/** A scrollbar's geometry and behaviour: dragging, stepping and auto-repeat. A look paints it from `boxOf`. */
export class Scrollbar {
  /** Where it lies in the view. An empty box hides it. */
  box: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  readonly vertical: boolean;
  readonly range: ScrollRange;
  readonly #options: ScrollbarOptions;
  #pressed: ScrollbarPart | undefined;
  #pointer: Point = { x: 0, y: 0 };
  /** Where the thumb was seized, and the value then. */
  #grip = { position: 0, value: 0 };
  #cancelRepeat: Cancel | undefined;

  constructor(options: ScrollbarOptions) {
    this.vertical = options.vertical;
    this.range = options.range;
    this.#options = options;
  }

  /** The part on which the pointer went down, until it is released. */
  get pressed(): ScrollbarPart | undefined {
    return this.#pressed;
  }

  boxOf(part: ScrollbarPart): Rectangle {
    const { button, track, thumb } = this.#lengths();
    const { value, limit } = this.range;
    const thumbStart = button + (limit && Math.ceil((value * (track - thumb)) / limit));
    const edges = [0, button, thumbStart, thumbStart + thumb, button + track, 2 * button + track];
    const [start = 0, end = 0] = edges.slice(PARTS.indexOf(part));
    const { box } = this;
    return this.vertical
      ? { ...box, y: box.y + start, height: end - start }
      : { ...box, x: box.x + start, width: end - start };
  }

  /** Give it all of the view's pointer input. True for an event that was the bar's. */
  pointer(event: PointerInput): boolean {
    this.#pointer = event;
    if (event.type === 'down' && event.button === 0) return this.#press(event);
    if (!this.#pressed) return false;
    if (event.type === 'up' || event.type === 'cancel') this.release();
    else if (event.type === 'move' && this.#pressed === 'thumb') this.#drag(event);
    return true;
  }

  /** Moves as one press on an arrow or the track does. */
  step(part: ScrollbarPart): void {
    const { range } = this;
    const distance = part.startsWith('line') ? range.lineStep : (range.pageStep ?? range.viewport);
    range.scrollBy(part.endsWith('back') ? -distance : distance);
    this.#options.onStep?.(part);
  }

  /** Ends a press, as when the applet stops. */
  release(): void {
    this.#cancelRepeat?.();
    if (!this.#pressed) return;
    this.#pressed = undefined;
    this.#options.onPress?.();
  }

  #lengths(): { button: number; track: number; thumb: number } {
    const { width, height } = this.box;
    const { style } = this.#options;
    const [length, thickness] = this.vertical ? [height, width] : [width, height];
    const button = style.buttons ? Math.min(style.buttonLength ?? thickness, length >> 1) : 0;
    const track = length - 2 * button;
    return { button, track, thumb: Math.min(track, style.thumbLength(this.range, track, thickness)) };
  }

  #along({ x, y }: Point): number {
    return this.vertical ? y : x;
  }

  #press(point: Point): boolean {
    this.release();
    const part = PARTS.find((candidate) => contains(this.boxOf(candidate), point));
    if (!part || this.range.limit === 0) return part !== undefined;
    this.#pressed = part;
    this.#grip = { position: this.#along(point), value: this.range.value };
    if (part !== 'thumb') this.#repeat(part, this.#options.style.repeatDelay);
    this.#options.onPress?.();
    return true;
  }

  /** Steps only while the pointer is on the part, so a press on the track stops when the thumb gets there. */
  #repeat(part: ScrollbarPart, delay: number): void {
    const { clock, style } = this.#options;
    this.#cancelRepeat = clock.after(delay, () => this.#repeat(part, style.repeatInterval));
    if (contains(this.boxOf(part), this.#pointer)) this.step(part);
  }

  #drag(point: Point): void {
    const { track, thumb } = this.#lengths();
    const { position, value } = this.#grip;
    const travel = track - thumb;
    if (travel > 0)
      this.range.scrollTo(value + Math.trunc(((this.#along(point) - position) * this.range.limit) / travel));
  }
}
