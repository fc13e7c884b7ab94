import type { Picture, PictureFrame, Pixmap } from './types.ts';

/** The most pixels that a picture may have, all its frames together: 256 MB. */
export const PIXEL_LIMIT = 2 ** 26;

export function fitsLimit(width: number, height: number, frames = 1): boolean {
  return width > 0 && height > 0 && width * height * frames <= PIXEL_LIMIT;
}

export function pixmapOf(width: number, height: number, pixels: Int32Array): Pixmap {
  let common = -1;
  for (let at = 0; at < pixels.length; at++) common &= pixels[at] as number;
  return { width, height, pixels, opaque: common >>> 24 === 255 };
}

export function pictureOf(frames: readonly PictureFrame[], plays: number): Picture | undefined {
  return frames[0] && { ...frames[0].pixmap, frames, plays };
}

export function stillPicture(width: number, height: number, pixels: Int32Array): Picture | undefined {
  return pictureOf([{ pixmap: pixmapOf(width, height, pixels), delay: 0 }], 1);
}
