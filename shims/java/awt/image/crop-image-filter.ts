import type { ByteArray, IntArray } from '../../lang/arrays.ts';
import { cropPatch, type Patch, sendPatch } from '../../rebrew/paint/patch.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import { Rectangle } from '../rectangle.ts';
import type { ColorModel } from './color-model.ts';
import { ImageFilter, withProperty } from './image-filter.ts';

export class CropImageFilter extends ImageFilter {
  private area = new Rectangle();

  CropImageFilter(x: int, y: int, width: int, height: int): this {
    this.area = new Rectangle(x, y, width, height);
    return this;
  }

  override setProperties(properties: Hashtable | null): void {
    super.setProperties(withProperty(properties, 'croprect', this.area.getBounds()));
  }

  override setDimensions(_width: int, _height: int): void {
    this._next.setDimensions(this.area.width, this.area.height);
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
    this.crop({ x, y, width, height, model, pixels, offset, scan });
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
    this.crop({ x, y, width, height, model, pixels, offset, scan });
  }

  private crop(patch: Patch): void {
    const part = cropPatch(patch, this.area);
    if (part) sendPatch(this._next, part);
  }
}
