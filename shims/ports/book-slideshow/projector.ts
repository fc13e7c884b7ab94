import type { AppletContext, Cancel } from '../../host/api/context.ts';
import { MovingPicture } from '../../widgets/moving-picture.ts';
import { PictureQueue } from '../../widgets/picture-queue.ts';
import type { Settings } from './settings.ts';

/** Which slide is up, and when the next one comes. */
export class Projector {
  /** Has no pixmap while a lost slide is up. */
  readonly picture: MovingPicture;
  readonly #context: AppletContext;
  readonly #settings: Settings;
  readonly #queue: PictureQueue;
  readonly #onChange: () => void;
  /** The slide last asked for, and the one on show until that has loaded. */
  #wanted = 0;
  #shown = 0;
  #running = false;
  #cycling = true;
  #cancel: Cancel | undefined;

  constructor(context: AppletContext, settings: Settings, onChange: () => void) {
    this.#context = context;
    this.#settings = settings;
    this.#onChange = onChange;
    this.#queue = new PictureQueue(context, settings.slides);
    this.picture = new MovingPicture(context.clock, onChange);
  }

  get index(): number {
    return this.#shown;
  }

  get cycling(): boolean {
    return this.#cycling;
  }

  setCycling(cycling: boolean): void {
    this.#cycling = cycling;
    this.#schedule();
    this.#onChange();
  }

  setRunning(running: boolean): void {
    this.#running = running;
    this.picture.setRunning(running);
    this.#schedule();
    if (running) void this.#queue.preload();
    else this.#queue.halt();
  }

  /** The buttons stop at either end; only cycling goes round. */
  step(distance: number): void {
    void this.show(this.#wanted + distance);
  }

  async show(index: number): Promise<void> {
    const url = this.#settings.slides[index];
    if (!url) return;
    this.#wanted = index;
    const picture = await this.#queue.load(url);
    if (this.#wanted !== index) return;
    this.#shown = index;
    this.picture.show(picture);
    this.#schedule();
    this.#onChange();
  }

  #schedule(): void {
    const { slides, delay } = this.#settings;
    this.#cancel?.();
    if (!this.#running || !this.#cycling || slides.length < 2) return;
    this.#cancel = this.#context.clock.after(delay, () => void this.show((this.#wanted + 1) % slides.length));
  }
}
