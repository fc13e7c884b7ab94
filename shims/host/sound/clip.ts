import type { AudioClip, Cancel } from '../api/context.ts';
import type { Sound } from './speaker.ts';

export type SoundAction = 'play' | 'loop' | 'stop';

/** How many pieces of a stream may be sounding or waiting at once. */
const MAX_PIECES = 10;

/** java.applet.AudioClip: playing it again starts it afresh, and it may be played before it has arrived. */
export class Clip implements AudioClip {
  #silence: Cancel | undefined;
  /** The pieces that it follows, which stop with it. */
  #earlier: Clip[] = [];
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
    if (this.#announce('play')) this.#start(false);
  }

  loop(): void {
    if (this.#announce('loop')) this.#start(true);
  }

  /** A stream whose first piece was kept from starting stays silent. */
  follow(before: Clip): void {
    if (!before.#silence) return;
    this.#start(false, before.#sound);
    this.#earlier = [...before.#earlier.splice(0), before];
    if (this.#earlier.length >= MAX_PIECES) this.#earlier.shift()?.hush();
  }

  stop(): void {
    this.hush();
    this.#announce('stop');
  }

  /** Stops it without the event: the applet did not ask for this. */
  hush(): void {
    for (const piece of this.#earlier) piece.hush();
    this.#silence?.();
    this.#silence = undefined;
    this.#sounding.delete(this);
  }

  #start(loops: boolean, after?: Promise<Sound | undefined>): void {
    this.hush();
    let stop: Cancel | undefined;
    const silence = (): void => stop?.();
    this.#silence = silence;
    this.#sounding.add(this);
    this.#sound.then(async (sound) => {
      const earlier = after && (await after);
      if (this.#silence === silence) stop = sound?.start(loops, earlier);
    });
  }
}
