import type { Blocking } from '../../../jvm/values.ts';
import type { ByteArray, IntArray } from '../../lang/arrays.ts';
import type { JavaObject } from '../../lang/object.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import type { ColorModel } from './color-model.ts';

/** ImageConsumer's constants for `setHints`. Compilers build them into the classes that use them. */
export enum Hint {
  RandomPixelOrder = 1,
  TopDownLeftRight = 2,
  CompleteScanLines = 4,
  SinglePass = 8,
  SingleFrame = 16,
}

/** The same for `imageComplete`. */
export enum Completion {
  Error = 1,
  FrameDone = 2,
  ImageDone = 3,
  Aborted = 4,
}

export const IN_ORDER: int = Hint.TopDownLeftRight | Hint.CompleteScanLines | Hint.SinglePass;

export interface ImageConsumer extends JavaObject {
  setDimensions(width: int, height: int): void;
  setProperties(properties: Hashtable | null): void;
  setColorModel(model: ColorModel | null): void;
  setHints(hints: int): void;
  setPixels(x: int, y: int, width: int, height: int, model: ColorModel, pixels: IntArray, offset: int, scan: int): void;
  setPixels$bytes(
    x: int,
    y: int,
    width: int,
    height: int,
    model: ColorModel,
    pixels: ByteArray,
    offset: int,
    scan: int,
  ): void;
  /** Filters do their work here, and some play a whole animation. */
  imageComplete(status: int): Blocking;
}
