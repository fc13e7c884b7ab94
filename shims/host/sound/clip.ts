import type { AudioClip, Cancel } from '../api/context.ts';
import type { Sound } from './speaker.ts';

export type SoundAction = keyof AudioClip;

/** java.applet.AudioClip: playing it again starts it afresh, and it may be played before it has arrived. */
export class Clip implements AudioClip {
  #silence: Cancel | undefined;
  readonly #sound: Promise<Sound | undefined>;
  readonly #sounding: Set<Clip>;
  readonly #announce: (action: SoundAction) => boolean;

  /** `sounding` holds the applet's clips that have been started and not stopped. */
  constructor(sound: Promise<Sound | undefined>, sounding: Set<Clip>, announce: (action: SoundAction) => boolean) {
    this.#sound = sound;
    this.#sounding = sounding;
    this.#announce = announce;
  }

  play(): void {
    this.#start('play');
  }

  loop(): void {
    this.#start('loop');
  }

  stop(): void {
    this.hush();
    this.#announce('stop');
  }

  /** Stops it without the event: the applet did not ask for this. */
  hush(): void {
    this.#silence?.();
    this.#silence = undefined;
    this.#sounding.delete(this);
  }

  #start(action: 'play' | 'loop'): void {
    if (!this.#announce(action)) return;
    this.hush();
    let stop: Cancel | undefined;
    const silence = (): void => stop?.();
    this.#silence = silence;
    this.#sounding.add(this);
    this.#sound.then((sound) => {
      if (this.#silence === silence) stop = sound?.start(action === 'loop');
    });
  }
}
