import type { Pixmap } from '../../graphics/types.ts';
import { JavaObject } from '../lang/object.ts';
import type { Graphics } from './graphics.ts';
import type { ImageObserver } from './image/image-observer.ts';

export abstract class Image extends JavaObject {
  abstract getWidth(observer: ImageObserver | null): int;
  abstract getHeight(observer: ImageObserver | null): int;
  abstract getGraphics(): Graphics;
  abstract flush(): void;

  /** The pixels to draw now. Where there are none yet, they start to load, and the observer is told of them. */
  abstract _pixmap(observer: ImageObserver | null): Pixmap | undefined;
}
