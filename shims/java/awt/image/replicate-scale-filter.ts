import type { ByteArray, IntArray } from '../../lang/arrays.ts';
import { IllegalArgumentException } from '../../lang/exceptions.ts';
import { arrayLike, checkExtent, type Patch, sendPatch } from '../../rebrew/paint/patch.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import type { ColorModel } from './color-model.ts';
import { ImageFilter, withAppended } from './image-filter.ts';

/** The source row or column under the centre of a scaled one. */
function sourceOf(scaled: int, sourceSize: int, scaledSize: int): int {
  return Math.floor(((2 * scaled + 1) * sourceSize) / (2 * scaledSize));
}

/** The first scaled row or column that comes from `source` or a later one. */
function firstFrom(source: int, sourceSize: int, scaledSize: int): int {
  return Math.max(0, Math.min(scaledSize, Math.ceil((2 * source * scaledSize - sourceSize) / (2 * sourceSize))));
}

export class ReplicateScaleFilter extends ImageFilter {
  protected srcWidth: int = 0;
  protected srcHeight: int = 0;
  protected destWidth: int = 0;
  protected destHeight: int = 0;

  ReplicateScaleFilter(width: int, height: int): this {
    if (width === 0 || height === 0) {
      throw new IllegalArgumentException(`Width (${width}) and height (${height}) must be non-zero`);
    }
    this.destWidth = width;
    this.destHeight = height;
    return this;
  }

  override setProperties(properties: Hashtable | null): void {
    super.setProperties(withAppended(properties, 'rescale', `${this.destWidth}x${this.destHeight}`, ', '));
  }

  /** A negative size keeps the source's proportions. */
  override setDimensions(width: int, height: int): void {
    this.srcWidth = width;
    this.srcHeight = height;
    if (this.destWidth < 0) this.destWidth = this.destHeight < 0 ? width : ((width * this.destHeight) / height) | 0;
    if (this.destHeight < 0) this.destHeight = ((height * this.destWidth) / width) | 0;
    this._next.setDimensions(this.destWidth, this.destHeight);
  }

  override setPixels(
    x: int,
    y: int,
    width: int,
    height: int,
    model: ColorModel,
    pixels: IntArray,
    offset: int,
    scan: int,
  ): void {
    this._scale({ x, y, width, height, model, pixels, offset, scan });
  }

  override setPixels$bytes(
    x: int,
    y: int,
    width: int,
    height: int,
    model: ColorModel,
    pixels: ByteArray,
    offset: int,
    scan: int,
  ): void {
    this._scale({ x, y, width, height, model, pixels, offset, scan });
  }

  _scale({ x, y, width, height, model, pixels, offset, scan }: Patch): void {
    const { srcWidth, srcHeight, destWidth, destHeight } = this;
    const left = firstFrom(x, srcWidth, destWidth);
    const count = firstFrom(x + width, srcWidth, destWidth) - left;
    const end = firstFrom(y + height, srcHeight, destHeight);
    if (!(count > 0 && height > 0)) return;
    checkExtent(pixels, offset, scan, width, height);
    const line = arrayLike(pixels, count);
    for (let row = firstFrom(y, srcHeight, destHeight); row < end; row++) {
      const start = offset + (sourceOf(row, srcHeight, destHeight) - y) * scan - x;
      for (let at = 0; at < count; at++) line[at] = pixels[start + sourceOf(left + at, srcWidth, destWidth)] as int;
      sendPatch(this._next, { x: left, y: row, width: count, height: 1, model, pixels: line, offset: 0, scan: count });
    }
  }
}
