import type { Blocking } from '../../../jvm/values.ts';
import type { ByteArray, IntArray } from '../../lang/arrays.ts';
import type { Cloneable } from '../../lang/interfaces.ts';
import { JavaObject } from '../../lang/object.ts';
import { JavaString, textOf } from '../../lang/string.ts';
import { Hashtable } from '../../util/hashtable.ts';
import type { ColorModel } from './color-model.ts';
import type { ImageConsumer } from './image-consumer.ts';
import type { ImageProducer } from './image-producer.ts';

/** A copy of an image's properties with one more. */
export function withProperty(properties: Hashtable | null, name: string, value: JavaObject): Hashtable {
  const copy = (properties?.clone() ?? new Hashtable().Hashtable()) as Hashtable;
  copy.put(new JavaString(name), value);
  return copy;
}

/** The same for a property that each filter in a chain adds its words to. */
export function withAppended(properties: Hashtable | null, name: string, words: string, separator = ''): Hashtable {
  const earlier = properties?.get(new JavaString(name));
  return withProperty(properties, name, new JavaString(earlier ? `${textOf(earlier)}${separator}${words}` : words));
}

export class ImageFilter extends JavaObject implements ImageConsumer, Cloneable {
  protected consumer: ImageConsumer | null = null;

  /** Where there is no consumer, using this is Java's NullPointerException. */
  get _next(): ImageConsumer {
    return this.consumer as ImageConsumer;
  }

  getFilterInstance(consumer: ImageConsumer | null): ImageFilter {
    const instance = this.clone() as ImageFilter;
    instance.consumer = consumer;
    return instance;
  }

  setDimensions(width: int, height: int): void {
    this._next.setDimensions(width, height);
  }

  setProperties(properties: Hashtable | null): void {
    this._next.setProperties(withAppended(properties, 'filters', this.toString()));
  }

  setColorModel(model: ColorModel | null): void {
    this._next.setColorModel(model);
  }

  setHints(hints: int): void {
    this._next.setHints(hints);
  }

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
    this._next.setPixels(x, y, width, height, model, pixels, offset, scan);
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
    this._next.setPixels$bytes(x, y, width, height, model, pixels, offset, scan);
  }

  imageComplete(status: int): Blocking {
    return this._next.imageComplete(status);
  }

  resendTopDownLeftRight(producer: ImageProducer): Blocking {
    return producer.requestTopDownLeftRightResend(this);
  }

  override clone(): JavaObject {
    return this._copy();
  }
}
