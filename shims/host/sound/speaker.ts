import type { Cancel } from '../api/context.ts';
import type { Bundles } from '../mounting/bundles.ts';

/** A decoded sound. */
export interface Sound {
  /** Sounds mix. One that is played before the visitor's first gesture is dropped; a loop waits for it. */
  start(loop: boolean, after?: Sound): Cancel;
}

export interface Speaker {
  /** Decodes a sound by its content; undefined if it is none. */
  decode(bytes: Uint8Array): Promise<Sound | undefined>;
}

/** Few pages have sound, so the decoders are a script of their own. */
export function lazySpeaker(bundles: Bundles): Speaker {
  return {
    decode: async (bytes) => (await bundles.requireLater<Speaker>('sound')).decode(bytes),
  };
}
