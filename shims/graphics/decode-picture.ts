import { decodeInBrowser } from './browser-picture.ts';
import { decodeGif } from './gif.ts';
import type { Picture } from './types.ts';
import { decodeXbm } from './xbm.ts';

/** Enough to see past the comment that often heads an X bitmap. */
const SNIFFED_BYTES = 512;

/** Goes by content, since period files often bear the wrong name. `undefined` if it is no picture, or too large. */
export async function decodePicture(bytes: Uint8Array): Promise<Picture | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  if (start.startsWith('GIF')) return decodeGif(bytes);
  return /^\s*(\/\*.*)?#define/s.test(start) ? decodeXbm(bytes) : decodeInBrowser(bytes);
}
