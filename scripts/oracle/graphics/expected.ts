/** The scenes of each kind that the tests draw. The oracle draws more, to measure. */
export const TESTED_SCENES = 150;
export const SEED = 1995;

/** Three characters that stand for a picture. */
export function fingerprint(pixels: Int32Array): string {
  let hash = 0;
  for (let at = 0; at < pixels.length; at++) {
    hash = Math.imul(hash ^ (pixels[at] as number), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(36).padStart(3, '0').slice(-3);
}

/** What the JDK drew for one kind of scene. */
export interface Expected {
  readonly fingerprints: string;
  /** The scenes that we are known to draw otherwise. */
  readonly differing: number[];
}
