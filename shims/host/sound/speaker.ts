import type { Cancel } from '../api/context.ts';
import type { Bundles } from '../mounting/bundles.ts';
import { runTask } from '../task.ts';

/** A decoded sound. */
export interface Sound {
  /** Sounds mix. One that is played before the visitor's first gesture is dropped; a loop waits for it. */
  start(loop: boolean): Cancel;
}

export interface Speaker {
  /** Decodes a sound by its content; undefined if it is none. */
  decode(bytes: Uint8Array): Promise<Sound | undefined>;
}

/** Few pages have sound, so the decoders are a script of their own. */
export function lazySpeaker(bundles: Bundles): Speaker {
  return {
    async decode(bytes) {
      const speaker = await runTask(bundles.require<Speaker>('sound')).result;
      return speaker.decode(bytes);
    },
  };
}
