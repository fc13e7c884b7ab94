import type { Picture, Pixmap } from '../graphics/types.ts';
import type { Cancel, Clock } from '../host/api/context.ts';

/** Steps through the frames of the picture on show, if it is an animated GIF. A still one needs no timer. */
export class MovingPicture {
  readonly #clock: Pick<Clock, 'after'>;
  readonly #onFrame: () => void;
  #picture: Picture | undefined;
  /** Frames shown so far, over all plays. */
  #count = 0;
  #running = false;
  #cancel: Cancel | undefined;

  constructor(clock: Pick<Clock, 'after'>, onFrame: () => void) {
    this.#clock = clock;
    this.#onFrame = onFrame;
  }

  get pixmap(): Pixmap | undefined {
    const frames = this.#picture?.frames;
    return frames?.[this.#count % frames.length]?.pixmap;
  }

  show(picture: Picture | undefined): void {
    if (picture === this.#picture) return;
    this.#picture = picture;
    this.#count = 0;
    this.#schedule();
  }

  setRunning(running: boolean): void {
    this.#running = running;
    this.#schedule();
  }

  #schedule(): void {
    this.#cancel?.();
    const { frames = [], plays = 0 } = this.#picture ?? {};
    const frame = frames[this.#count % frames.length];
    if (!this.#running || !frame || frames.length < 2 || this.#count + 1 >= frames.length * plays) return;
    this.#cancel = this.#clock.after(frame.delay, () => {
      this.#count++;
      this.#schedule();
      this.#onFrame();
    });
  }
}
