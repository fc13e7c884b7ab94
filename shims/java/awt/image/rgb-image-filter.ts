import { type ByteArray, IntArray } from '../../lang/arrays.ts';
import { checkExtent, type Patch, sendPatch } from '../../rebrew/paint/patch.ts';
import { ColorModel } from './color-model.ts';
import { ImageFilter } from './image-filter.ts';
import { IndexColorModel } from './index-color-model.ts';

export abstract class RGBImageFilter extends ImageFilter {
  protected origmodel: ColorModel | null = null;
  protected newmodel: ColorModel | null = null;
  protected canFilterIndexColorModel: boolean = false;

  abstract filterRGB(x: int, y: int, rgb: int): int;

  override setColorModel(model: ColorModel | null): void {
    const filtered =
      this.canFilterIndexColorModel && model instanceof IndexColorModel && this.filterIndexColorModel(model);
    if (filtered) this.substituteColorModel(model, filtered);
    this._next.setColorModel(filtered || ColorModel.getRGBdefault());
  }

  substituteColorModel(original: ColorModel | null, substitute: ColorModel | null): void {
    this.origmodel = original;
    this.newmodel = substitute;
  }

  filterIndexColorModel(model: IndexColorModel): IndexColorModel {
    const colorAt = (index: int): int => this.filterRGB(-1, -1, model.getRGB(index));
    const filtered = new IndexColorModel()._define(model.getPixelSize(), model.getMapSize(), colorAt);
    const transparent = model.getTransparentPixel();
    // A filter that makes every colour solid leaves a picture's transparent one as it was.
    const keepsAlpha = (index: int): boolean => index === transparent || filtered.getAlpha(index) === 0xff;
    return Array.from({ length: model.getMapSize() }).every((_, index) => keepsAlpha(index))
      ? filtered._clear(transparent)
      : filtered;
  }

  filterRGBPixels(x: int, y: int, width: int, height: int, pixels: IntArray, offset: int, scan: int): void {
    checkExtent(pixels, offset, scan, width, height);
    for (let row = 0; row < height; row++) {
      const start = offset + row * scan;
      for (let at = 0; at < width; at++)
        pixels[start + at] = this.filterRGB(x + at, y + row, pixels[start + at] as int);
    }
    this._next.setPixels(x, y, width, height, ColorModel.getRGBdefault(), pixels, offset, scan);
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
    this.filter({ x, y, width, height, model, pixels, offset, scan });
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
    this.filter({ x, y, width, height, model, pixels, offset, scan });
  }

  private filter(patch: Patch): void {
    const { x, y, width, height, model, pixels, offset, scan } = patch;
    if (model === this.origmodel && this.newmodel) sendPatch(this._next, { ...patch, model: this.newmodel });
    else if (width > 0 && height > 0) {
      checkExtent(pixels, offset, scan, width, height);
      const line = new IntArray(width);
      for (let row = 0; row < height; row++) {
        model._convert(pixels, offset + row * scan, line, 0, width);
        this.filterRGBPixels(x, y + row, width, 1, line, 0, width);
      }
    }
  }
}
