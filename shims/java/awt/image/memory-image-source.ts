import type { Rectangle } from '../../../graphics/types.ts';
import { finished } from '../../../jvm/threads/blocking.ts';
import { toThrowable } from '../../../jvm/throwing.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { type ByteArray, IntArray } from '../../lang/arrays.ts';
import { Exception } from '../../lang/exceptions.ts';
import { JavaObject } from '../../lang/object.ts';
import { cropPatch, type Patch, sendPatch } from '../../rebrew/paint/patch.ts';
import { Hashtable } from '../../util/hashtable.ts';
import { ColorModel, type Pixels } from './color-model.ts';
import { Completion, Hint, type ImageConsumer, IN_ORDER } from './image-consumer.ts';
import type { ImageProducer } from './image-producer.ts';

/** It sends on the thread that asks, straight from the applet's array. */
export class MemoryImageSource extends JavaObject implements ImageProducer {
  private whole: Patch = {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    model: ColorModel.getRGBdefault(),
    pixels: new IntArray(0),
    offset: 0,
    scan: 0,
  };
  private properties: Hashtable | null = null;
  private animated = false;
  private fullUpdates = false;
  private readonly consumers = new Set<ImageConsumer>();

  MemoryImageSource(
    width: int,
    height: int,
    pixels: IntArray | null,
    offset: int,
    scan: int,
    properties: Hashtable | null = null,
  ): this {
    return this.MemoryImageSource$ints(width, height, ColorModel.getRGBdefault(), pixels, offset, scan, properties);
  }

  MemoryImageSource$ints(
    width: int,
    height: int,
    model: ColorModel | null,
    pixels: IntArray | null,
    offset: int,
    scan: int,
    properties: Hashtable | null = null,
  ): this {
    this.properties = properties;
    return this.resize(width, height).use(pixels, model, offset, scan);
  }

  MemoryImageSource$bytes(
    width: int,
    height: int,
    model: ColorModel | null,
    pixels: ByteArray | null,
    offset: int,
    scan: int,
    properties: Hashtable | null = null,
  ): this {
    this.properties = properties;
    return this.resize(width, height).use(pixels, model, offset, scan);
  }

  private resize(width: int, height: int): this {
    this.whole = { ...this.whole, width, height };
    return this;
  }

  /** An applet may give null for now, and the real array or model to `newPixels`. */
  private use(pixels: Pixels | null, model: ColorModel | null, offset: int, scan: int): this {
    const { whole } = this;
    this.whole = { ...whole, pixels: pixels ?? whole.pixels, model: model ?? whole.model, offset, scan };
    return this;
  }

  *addConsumer(consumer: ImageConsumer): Blocking {
    if (this.consumers.has(consumer)) return;
    this.consumers.add(consumer);
    try {
      this.sendHeader(consumer);
      if (this.consumers.has(consumer) && this.whole.pixels.length > 0) sendPatch(consumer, this.whole);
      if (this.animated && this.consumers.has(consumer)) yield* consumer.imageComplete(Completion.FrameDone);
      else yield* this.dismiss(consumer, Completion.ImageDone);
    } catch (error) {
      // An exception spoils the image and goes no further, as in Java.
      if (!(toThrowable(error) instanceof Exception)) throw error;
      yield* this.dismiss(consumer, Completion.Error);
    }
  }

  private sendHeader(consumer: ImageConsumer): void {
    consumer.setDimensions(this.whole.width, this.whole.height);
    this.properties ??= new Hashtable().Hashtable();
    consumer.setProperties(this.properties);
    consumer.setColorModel(this.whole.model);
    consumer.setHints(this.hints);
  }

  private get hints(): int {
    if (!this.animated) return IN_ORDER | Hint.SingleFrame;
    return this.fullUpdates ? Hint.TopDownLeftRight | Hint.CompleteScanLines : Hint.RandomPixelOrder;
  }

  private *dismiss(consumer: ImageConsumer, status: Completion): Blocking {
    if (this.consumers.has(consumer)) yield* consumer.imageComplete(status);
    this.consumers.delete(consumer);
  }

  isConsumer(consumer: ImageConsumer | null): boolean {
    return consumer !== null && this.consumers.has(consumer);
  }

  removeConsumer(consumer: ImageConsumer | null): void {
    if (consumer) this.consumers.delete(consumer);
  }

  startProduction(consumer: ImageConsumer): Blocking {
    return this.addConsumer(consumer);
  }

  /** Whole frames are always sent in that order. */
  requestTopDownLeftRightResend(_consumer: ImageConsumer): Blocking {
    return finished();
  }

  *setAnimated(animated: boolean): Blocking {
    this.animated = animated;
    for (const consumer of animated ? [] : [...this.consumers]) yield* this.dismiss(consumer, Completion.ImageDone);
  }

  setFullBufferUpdates(full: boolean): void {
    if (full === this.fullUpdates) return;
    this.fullUpdates = full;
    for (const consumer of [...this.consumers]) consumer.setHints(this.hints);
  }

  newPixels(): Blocking {
    return this.newPixels$area(0, 0, this.whole.width, this.whole.height);
  }

  *newPixels$area(x: int, y: int, width: int, height: int, endsFrame: boolean = true): Blocking {
    if (!this.animated) return;
    const patch = this.fullUpdates ? this.whole : this.partIn({ x, y, width, height });
    for (const consumer of [...this.consumers]) {
      if (patch) sendPatch(consumer, patch);
      if (endsFrame && this.consumers.has(consumer)) yield* consumer.imageComplete(Completion.FrameDone);
    }
  }

  private partIn(area: Rectangle): Patch | undefined {
    const part = cropPatch(this.whole, area);
    return part && { ...part, x: part.x + area.x, y: part.y + area.y };
  }

  newPixels$ints(pixels: IntArray, model: ColorModel | null, offset: int, scan: int): Blocking {
    return this.use(pixels, model, offset, scan).newPixels();
  }

  newPixels$bytes(pixels: ByteArray, model: ColorModel | null, offset: int, scan: int): Blocking {
    return this.use(pixels, model, offset, scan).newPixels();
  }
}
