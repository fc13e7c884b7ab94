import { finished } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { type ByteArray, IntArray } from '../../lang/arrays.ts';
import { JavaObject } from '../../lang/object.ts';
import { currentImageWork, type ImageWork } from '../../rebrew/paint/image-work.ts';
import { arrayLike, checkExtent, convertPatch, cropPatch, type Patch } from '../../rebrew/paint/patch.ts';
import { checkImageSize } from '../../rebrew/paint/pixel-buffer.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import type { Image } from '../image.ts';
import { Rectangle } from '../rectangle.ts';
import { ColorModel, type Pixels } from './color-model.ts';
import { Completion, type ImageConsumer } from './image-consumer.ts';
import { DRAWABLE, ImageFlag } from './image-observer.ts';
import type { ImageProducer } from './image-producer.ts';

const ENDED = DRAWABLE | ImageFlag.Error;
/** By the status that `imageComplete` is given. Any other is an error. */
const OUTCOMES: Readonly<Record<number, int>> = {
  [Completion.FrameDone]: ImageFlag.FrameBits,
  [Completion.ImageDone]: ImageFlag.AllBits,
  [Completion.Aborted]: ImageFlag.Abort,
};

export class PixelGrabber extends JavaObject implements ImageConsumer {
  private producer: ImageProducer | null = null;
  /** A negative size reaches to the image's edge. */
  private area = new Rectangle();
  private pixels: Pixels | null = null;
  private offset: int = 0;
  private scan: int = 0;
  /** Null while the first model that comes may be kept. */
  private model: ColorModel | null = null;
  private flags: int = 0;
  /** There while it is grabbing. */
  private work: ImageWork | undefined = undefined;

  PixelGrabber(
    image: Image,
    x: int,
    y: int,
    width: int,
    height: int,
    pixels: IntArray | null,
    offset: int,
    scan: int,
  ): this {
    return this.PixelGrabber$produced(image.getSource(), x, y, width, height, pixels, offset, scan);
  }

  PixelGrabber$produced(
    producer: ImageProducer | null,
    x: int,
    y: int,
    width: int,
    height: int,
    pixels: IntArray | null,
    offset: int,
    scan: int,
  ): this {
    const area = new Rectangle(x, y, width, height);
    return Object.assign(this, { producer, area, pixels, offset, scan, model: ColorModel.getRGBdefault() });
  }

  PixelGrabber$allocating(image: Image, x: int, y: int, width: int, height: int, forceRGB: boolean): this {
    this.PixelGrabber(image, x, y, width, height, null, 0, 0);
    if (!forceRGB) this.model = null;
    return this;
  }

  *startGrabbing(): Blocking {
    if (this.flags & ENDED || this.work) return;
    this.work = currentImageWork();
    this.flags &= ~ImageFlag.Abort;
    yield* (this.producer as ImageProducer).startProduction(this);
  }

  abortGrabbing(): Blocking {
    return this.imageComplete(Completion.Aborted);
  }

  /** A time of 0 has no limit. */
  *grabPixels(milliseconds: long = 0n): Blocking<boolean> {
    yield* this.startGrabbing();
    yield* this.work?.until(() => !this.work, { timeout: Number(milliseconds) || Infinity }) ?? [];
    return (this.flags & DRAWABLE) !== 0;
  }

  getStatus(): int {
    return this.flags;
  }

  status(): int {
    return this.flags;
  }

  getWidth(): int {
    return Math.max(this.area.width, -1);
  }

  getHeight(): int {
    return Math.max(this.area.height, -1);
  }

  getPixels(): JavaObject | null {
    return this.pixels;
  }

  getColorModel(): ColorModel | null {
    return this.model;
  }

  setDimensions(width: int, height: int): void {
    const { area } = this;
    if (area.width < 0) area.width = width - area.x;
    if (area.height < 0) area.height = height - area.y;
    if (area.isEmpty()) {
      this.end(ImageFlag.AllBits);
    } else if (!this.pixels && this.model) this.allocate(new IntArray(0));
    this.flags |= ImageFlag.Width | ImageFlag.Height;
  }

  /** It has no use for these three. */
  setHints(_hints: int): void {}

  setProperties(_properties: Hashtable | null): void {}

  setColorModel(_model: ColorModel | null): void {}

  setPixels(
    x: int,
    y: int,
    width: int,
    height: int,
    model: ColorModel,
    pixels: IntArray,
    offset: int,
    scan: int,
  ): void {
    this.store({ x, y, width, height, model, pixels, offset, scan });
  }

  setPixels$bytes(
    x: int,
    y: int,
    width: int,
    height: int,
    model: ColorModel,
    pixels: ByteArray,
    offset: int,
    scan: int,
  ): void {
    this.store({ x, y, width, height, model, pixels, offset, scan });
  }

  private allocate(like: Pixels): Pixels {
    const { width, height } = this.area;
    checkImageSize(width, height);
    this.offset = 0;
    this.scan = width;
    this.pixels = arrayLike(like, width * height);
    return this.pixels;
  }

  private store(patch: Patch): void {
    const part = cropPatch(patch, this.area);
    if (!part) return;
    this.model ??= part.model;
    const pixels = this.pixels ?? this.allocate(part.pixels);
    if (part.model === this.model && part.pixels.constructor === pixels.constructor) this.copy(part, pixels);
    else convertPatch(part, this.asRgb(pixels, this.model), this.offset, this.scan);
    this.flags |= ImageFlag.SomeBits;
  }

  private copy({ x, y, width, height, pixels, offset, scan }: Patch, into: Pixels): void {
    const start = this.offset + y * this.scan + x;
    checkExtent(pixels, offset, scan, width, height);
    checkExtent(into, start, this.scan, width, height);
    for (let row = 0; row < height; row++) {
      const [from, to] = [offset + row * scan, start + row * this.scan];
      for (let at = 0; at < width; at++) into[to + at] = pixels[from + at] as int;
    }
  }

  /** Pixels of two models can only be held as ARGB. */
  private asRgb(pixels: Pixels, model: ColorModel): IntArray {
    this.model = ColorModel.getRGBdefault();
    if (model === this.model && pixels instanceof IntArray) return pixels;
    const converted = new IntArray(pixels.length);
    model._convert(pixels, 0, converted, 0, pixels.length);
    this.pixels = converted;
    return converted;
  }

  imageComplete(status: int): Blocking {
    this.end(OUTCOMES[status] ?? ImageFlag.Error | ImageFlag.Abort);
    return finished();
  }

  private end(flags: int): void {
    this.flags |= flags;
    this.work?.progress.notify();
    this.work = undefined;
    this.producer?.removeConsumer(this);
  }
}
