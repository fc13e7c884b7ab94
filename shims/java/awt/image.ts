import type { Pixmap } from '../../graphics/types.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';
import { JavaObject } from '../lang/object.ts';
import { imageFromProducer } from '../rebrew/paint/images.ts';
import type { Graphics } from './graphics.ts';
import { AreaAveragingScaleFilter } from './image/area-averaging-scale-filter.ts';
import { FilteredImageSource } from './image/filtered-image-source.ts';
import { ImageFlag, type ImageObserver } from './image/image-observer.ts';
import type { ImageProducer } from './image/image-producer.ts';
import { ReplicateScaleFilter } from './image/replicate-scale-filter.ts';

export abstract class Image extends JavaObject {
  static readonly UndefinedProperty: JavaObject = new JavaObject();
  static readonly SCALE_DEFAULT = 1;
  static readonly SCALE_FAST = 2;
  static readonly SCALE_SMOOTH = 4;
  static readonly SCALE_REPLICATE = 8;
  static readonly SCALE_AREA_AVERAGING = 16;

  /** What is known of it, as `checkImage` tells. */
  _flags: int = ImageFlag.AllBits;
  /** It is loading, or has loaded. */
  _started = true;

  abstract getWidth(observer: ImageObserver | null): int;
  abstract getHeight(observer: ImageObserver | null): int;
  abstract getSource(): ImageProducer;
  abstract getGraphics(): Graphics;
  abstract getProperty(name: string, observer: ImageObserver | null): JavaObject | null;
  abstract flush(): void;

  getScaledInstance(width: int, height: int, hints: int): Image {
    const smooth = hints & (Image.SCALE_SMOOTH | Image.SCALE_AREA_AVERAGING);
    const filter = smooth ? new AreaAveragingScaleFilter() : new ReplicateScaleFilter();
    return imageFromProducer(
      new FilteredImageSource().FilteredImageSource(this.getSource(), filter.ReplicateScaleFilter(width, height)),
    );
  }

  /** The pixels to draw now. Where they are not all there, they start to load, and the observer is told of them. */
  _pixmap(_observer: ImageObserver | null): Pixmap | undefined {
    throw new IllegalArgumentException('Invalid Image variant');
  }
}
