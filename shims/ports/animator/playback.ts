import type { AudioClip, Cancel, Clock } from '../../host/api/context.ts';
import type { Frame } from './media.ts';

export interface PlaybackOptions {
  readonly frames: readonly Frame[];
  readonly repeat: boolean;
  readonly soundtrack: AudioClip | undefined;
  readonly clock: Pick<Clock, 'after'>;
  /** The frame changed, or it began or ceased to play. */
  readonly onChange: () => void;
}

/** Which frame is up, and the sounds that go with it. */
export class Playback {
  readonly #options: PlaybackOptions;
  #place = 0;
  #next = 0;
  #cancel: Cancel | undefined;

  constructor(options: PlaybackOptions) {
    this.#options = options;
  }

  get frame(): Frame | undefined {
    return this.#options.frames[this.#place];
  }

  get playing(): boolean {
    return this.#cancel !== undefined;
  }

  /** Goes on at once with the frame after the one on show, which after the last is the first. */
  play(): void {
    if (this.playing) return;
    const { frames, soundtrack } = this.#options;
    soundtrack?.loop();
    // The original treats a single frame as an animation that is over as soon as it has begun.
    if (frames.length < 2) soundtrack?.stop();
    else this.#advance();
  }

  pause(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = undefined;
    this.#options.soundtrack?.stop();
    this.#options.onChange();
  }

  #advance(): void {
    const { frames, repeat, clock, onChange } = this.#options;
    this.#place = this.#next;
    this.#next = (this.#place + 1) % frames.length;
    const last = this.#next === 0 && !repeat;
    this.#cancel = clock.after(this.frame?.pause ?? 0, () => (last ? this.pause() : this.#advance()));
    onChange();
    this.frame?.sound?.play();
  }
}
