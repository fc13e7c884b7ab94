import { join } from 'node:path';
import { runJava } from '../run-java.ts';
import type { Scene } from './perform.ts';

/** A window, a component's `createImage`, or a transparent BufferedImage. */
export type Place = 'window' | 'offscreen' | 'buffered';

/** The pixels that the JDK draws for each scene. */
export function askJdk(scenes: readonly Scene[], side: number, place: Place): Int32Array[] {
  const input = scenes.map((scene) => `${scene.map((step) => step.join(' ')).join(';')}\n`).join('');
  const output = runJava(join(import.meta.dirname, 'Scenes.java'), [place, String(side)], input);
  const pixels = new Int32Array(new Uint8Array(output).buffer);
  return scenes.map((_, index) => pixels.subarray(index * side * side, (index + 1) * side * side));
}
