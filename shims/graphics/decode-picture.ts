import { decodeGif } from './gif.ts';
import { fitsLimit, stillPicture } from './picture.ts';
import type { Picture } from './types.ts';
import { decodeXbm } from './xbm.ts';

async function decodeInBrowser(bytes: Uint8Array): Promise<Picture | undefined> {
  const options = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' } as const;
  const bitmap = await createImageBitmap(new Blob([bytes.slice()]), options).catch(() => undefined);
  if (!bitmap || !fitsLimit(bitmap.width, bitmap.height)) return undefined;
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const pixels = new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
  const swapped = pixels.map((pixel) => (pixel & 0xff00ff00) | ((pixel & 255) << 16) | ((pixel >> 16) & 255));
  return stillPicture(width, height, swapped);
}

/** Goes by content, since period files often bear the wrong name. `undefined` if it is no picture, or too large. */
export async function decodePicture(bytes: Uint8Array): Promise<Picture | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith('GIF')) return decodeGif(bytes);
  if (start.startsWith('#define')) return decodeXbm(bytes);
  return decodeInBrowser(bytes);
}
