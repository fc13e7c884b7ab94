import type { Rectangle } from '../../../graphics/types.ts';
import type { ColorModel, Pixels } from '../../awt/image/color-model.ts';
import type { ImageConsumer } from '../../awt/image/image-consumer.ts';
import { ByteArray, IntArray } from '../../lang/arrays.ts';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.ts';

/** The arguments of `setPixels`. The pixel at column `c` and row `r` of the area is at `offset + r * scan + c`. */
export interface Patch extends Rectangle {
  readonly model: ColorModel;
  readonly pixels: Pixels;
  readonly offset: int;
  readonly scan: int;
}

export function sendPatch(consumer: ImageConsumer, { x, y, width, height, model, pixels, offset, scan }: Patch): void {
  if (pixels instanceof IntArray) consumer.setPixels(x, y, width, height, model, pixels, offset, scan);
  else consumer.setPixels$bytes(x, y, width, height, model, pixels as ByteArray, offset, scan);
}

/** The part inside an area, placed from that area's corner; undefined if there is none. */
export function cropPatch(patch: Patch, area: Rectangle): Patch | undefined {
  const left = Math.max(patch.x, area.x);
  const top = Math.max(patch.y, area.y);
  const width = Math.min(patch.x + patch.width, area.x + area.width) - left;
  const height = Math.min(patch.y + patch.height, area.y + area.height) - top;
  if (width <= 0 || height <= 0) return undefined;
  const offset = patch.offset + (top - patch.y) * patch.scan + left - patch.x;
  return { ...patch, x: left - area.x, y: top - area.y, width, height, offset };
}

/** Throws unless an array has all of an area. Rows may run backwards. */
export function checkExtent({ length }: ArrayLike<number>, offset: int, scan: int, width: int, height: int): void {
  const lastRow = offset + (height - 1) * scan;
  if (Math.min(offset, lastRow) < 0 || Math.max(offset, lastRow) + width > length) {
    throw new ArrayIndexOutOfBoundsException('The pixel array is too short');
  }
}

/** Writes a patch, as ARGB, at its place in an image whose first pixel is at `origin` and whose rows are `stride` apart. */
export function convertPatch(patch: Patch, into: Int32Array, origin: int, stride: int): void {
  const { x, y, width, height, model, pixels, offset, scan } = patch;
  const start = origin + y * stride + x;
  checkExtent(pixels, offset, scan, width, height);
  checkExtent(into, start, stride, width, height);
  if (scan === width && stride === width) model._convert(pixels, offset, into, start, width * height);
  else
    for (let row = 0; row < height; row++)
      model._convert(pixels, offset + row * scan, into, start + row * stride, width);
}

/** A new array of the same type as `pixels`. */
export function arrayLike(pixels: Pixels, length: int): Pixels {
  return pixels instanceof IntArray ? new IntArray(length) : new ByteArray(length);
}
