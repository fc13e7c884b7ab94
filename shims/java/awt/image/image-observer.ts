import type { Blocking } from '../../../jvm/values.ts';
import type { JavaObject } from '../../lang/object.ts';
import type { Image } from '../image.ts';

/** ImageObserver's constants. Compilers build them into the classes that use them. */
export enum ImageFlag {
  Width = 1,
  Height = 2,
  Properties = 4,
  SomeBits = 8,
  FrameBits = 16,
  AllBits = 32,
  Error = 64,
  Abort = 128,
}

/** Either says that there is a whole picture to draw. */
export const DRAWABLE: int = ImageFlag.FrameBits | ImageFlag.AllBits;

export interface ImageObserver extends JavaObject {
  imageUpdate(image: Image | null, flags: int, x: int, y: int, width: int, height: int): Blocking<boolean>;
}
