import type { Pixmap } from '../../../graphics/types.ts';
import { finished } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import type { ColorModel } from '../../awt/image/color-model.ts';
import { FilteredImageSource } from '../../awt/image/filtered-image-source.ts';
import { Completion, type ImageConsumer } from '../../awt/image/image-consumer.ts';
import { ImageFlag } from '../../awt/image/image-observer.ts';
import type { ImageProducer } from '../../awt/image/image-producer.ts';
import type { ByteArray, IntArray } from '../../lang/arrays.ts';
import { JavaObject } from '../../lang/object.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import { LoadingImage } from './loading-image.ts';
import type { Patch } from './patch.ts';
import { PixelBuffer } from './pixel-buffer.ts';
import { FileSource } from './pixmap-sources.ts';

function comesFromFile(producer: ImageProducer): boolean {
  return producer instanceof FilteredImageSource ? comesFromFile(producer._source) : producer instanceof FileSource;
}

/** What `createImage(producer)` gives. */
export class ProducedImage extends LoadingImage {
  /** One for the image's life: applets' producers keep it, and go on sending after it has asked them to stop. */
  private readonly receiver: ImageReceiver = new ImageReceiver(this);
  private buffer: PixelBuffer | undefined;
  private drawn = false;

  constructor(private readonly producer: ImageProducer) {
    super();
  }

  override getSource(): ImageProducer {
    return this.producer;
  }

  override _start(): Blocking {
    return this.producer.startProduction(this.receiver);
  }

  /** The buffer is kept, since applets flush an image for each frame. */
  override _discard(): void {
    this.producer.removeConsumer(this.receiver);
    this.buffer?.clear();
  }

  override _pixels(): Pixmap | undefined {
    this.drawn = true;
    return this.buffer;
  }

  _resize(width: int, height: int): void {
    if (width <= 0 || height <= 0) {
      this._fail();
      return;
    }
    if (width !== this._width || height !== this._height) this.buffer = new PixelBuffer(width, height);
    this._setSize(width, height);
  }

  _write(patch: Patch): void {
    this.buffer?.write(patch);
    if (!(this._flags & ImageFlag.FrameBits)) this._announce(ImageFlag.SomeBits, patch);
  }

  _complete(status: int): void {
    if (status === Completion.FrameDone && this.buffer) {
      this.endFrame();
      return;
    }
    if (status === Completion.ImageDone && this.buffer) this._announce(ImageFlag.AllBits);
    else if (status === Completion.Aborted) this.abort();
    else this._fail();
    this._flags |= this.buffer ? ImageFlag.Properties : 0;
    this.producer.removeConsumer(this.receiver);
  }

  private abort(): void {
    this._started = false;
    this._fail(ImageFlag.Abort);
  }

  /** A filtered animation that nobody watches or draws stops until it is next drawn. */
  private endFrame(): void {
    this._announce(ImageFlag.FrameBits);
    if (!this.drawn && !this._isObserved && comesFromFile(this.producer)) {
      this._started = false;
      this.producer.removeConsumer(this.receiver);
    }
    this.drawn = false;
  }
}

export class ImageReceiver extends JavaObject implements ImageConsumer {
  constructor(private readonly image: ProducedImage) {
    super();
  }

  setDimensions(width: int, height: int): void {
    this.image._resize(width, height);
  }

  setProperties(properties: Hashtable | null): void {
    this.image._properties = properties;
    this.image._announce(ImageFlag.Properties);
  }

  /** Pixels become ARGB whatever their model, and may come in any order. */
  setColorModel(_model: ColorModel | null): void {}

  setHints(_hints: int): void {}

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
    this.image._write({ x, y, width, height, model, pixels, offset, scan });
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
    this.image._write({ x, y, width, height, model, pixels, offset, scan });
  }

  imageComplete(status: int): Blocking {
    this.image._complete(status);
    return finished();
  }
}
