/** How far some content is scrolled along one axis, in whole units: pixels, or rows of `unit` pixels. */
export class ScrollRange {
  /** Pixels in a unit, for wheels and fingers. */
  unit = 1;
  /** Units that an arrow button moves. */
  lineStep = 1;
  /** Units that a press on the track moves; the viewport's if undefined. */
  pageStep: number | undefined;
  readonly #onScroll: () => void;
  #content = 0;
  #viewport = 0;
  #value = 0;
  /** Pixels of wheel or finger travel that have not yet made up a unit. */
  #remainder = 0;

  constructor(onScroll: () => void) {
    this.#onScroll = onScroll;
  }

  get content(): number {
    return this.#content;
  }

  get viewport(): number {
    return this.#viewport;
  }

  /** From 0 to `limit`. */
  get value(): number {
    return this.#value;
  }

  get limit(): number {
    return Math.max(0, this.#content - this.#viewport);
  }

  /** Keeps the value within the new limit. It does not call back: whoever lays out is about to paint. */
  setSizes(content: number, viewport: number, value = this.#value): void {
    this.#content = content;
    this.#viewport = viewport;
    this.#value = this.#clamp(value);
  }

  /** Calls back if the value changes. */
  scrollTo(value: number): void {
    const before = this.#value;
    this.#value = this.#clamp(value);
    if (this.#value !== before) this.#onScroll();
  }

  scrollBy(units: number): void {
    this.scrollTo(this.#value + units);
  }

  /** Gives false where it is already at that end, so that the page may scroll instead. */
  scrollByPixels(pixels: number): boolean {
    if (pixels === 0 || this.#value === (pixels < 0 ? 0 : this.limit)) return false;
    const travel = this.#remainder + pixels;
    this.#remainder = travel % this.unit;
    this.scrollBy(Math.trunc(travel / this.unit));
    return true;
  }

  /** Scrolls as little as will show a stretch of the content, or its start if it is too long. */
  reveal(start: number, length: number): void {
    this.scrollTo(Math.min(start, Math.max(this.#value, start + length - this.#viewport)));
  }

  #clamp(value: number): number {
    return Math.max(0, Math.min(this.limit, Math.round(value)));
  }
}
