import { fitsLimit, stillPicture } from './picture.ts';
import type { Picture } from './types.ts';

const MARKER = 0xff;
const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const EXIF = 0xe1;
const COMMENT = 0xfe;

/** Java knows no EXIF rotation and browsers cannot be told to ignore it, so its segments become comments. */
function plainJpeg(original: Uint8Array): BlobPart[] {
  const bytes = original.slice();
  for (let at = 2; bytes[at] === MARKER && bytes[at + 1] !== START_OF_SCAN; ) {
    if (bytes[at + 1] === EXIF) bytes[at + 1] = COMMENT;
    at += 2 + ((bytes[at + 2] ?? 0) << 8) + (bytes[at + 3] ?? 0);
  }
  // A file that was cut short shows as far as it goes, once it has an end.
  return [bytes, Uint8Array.of(MARKER, END_OF_IMAGE)];
}

function readByCanvas(bitmap: ImageBitmap): Uint8ClampedArray {
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height).data;
}

/** A canvas premultiplies, which coarsens translucent colours. A texture does not, where the browser has WebGL. */
function rereadByTexture(bitmap: ImageBitmap, rgba: Uint8ClampedArray): void {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl');
  if (!gl) return;
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(0, 0, bitmap.width, bitmap.height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(rgba.buffer));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** JPEG, PNG and BMP, with the colours that the file stores. */
export async function decodeInBrowser(bytes: Uint8Array): Promise<Picture | undefined> {
  const file = new Blob(bytes[0] === MARKER && bytes[1] === START_OF_IMAGE ? plainJpeg(bytes) : [bytes.slice()]);
  const options = { colorSpaceConversion: 'none', premultiplyAlpha: 'none' } as const;
  const bitmap = await createImageBitmap(file, options).catch(() => undefined);
  if (!bitmap || !fitsLimit(bitmap.width, bitmap.height)) return undefined;
  const { width, height } = bitmap;
  const rgba = readByCanvas(bitmap);
  const pixels = new Int32Array(rgba.buffer);
  if (pixels.some((pixel) => pixel >>> 24 > 0 && pixel >>> 24 < 255)) rereadByTexture(bitmap, rgba);
  bitmap.close();
  for (let at = 0; at < pixels.length; at++) {
    const abgr = pixels[at] as number;
    pixels[at] = (abgr & 0xff00ff00) | ((abgr & 255) << 16) | ((abgr >> 16) & 255);
  }
  return stillPicture(width, height, pixels);
}
