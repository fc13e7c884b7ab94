import type { Pixmap, Surface } from '../../../graphics/types.ts';
import type { Graphics } from '../../awt/graphics.ts';
import type { ImageObserver } from '../../awt/image/image-observer.ts';
import type { ImageProducer } from '../../awt/image/image-producer.ts';
import { Image } from '../../awt/image.ts';
import type { JavaObject } from '../../lang/object.ts';
import { currentSandbox } from '../sandbox.ts';
import { checkImageSize } from './pixel-buffer.ts';
import { SurfaceSource } from './pixmap-sources.ts';
import { type Style, SurfaceGraphics } from './surface-graphics.ts';

/** What `createImage(width, height)` gives: pixels to draw on, at first in the component's background. */
export class OffscreenImage extends Image {
  private readonly surface: Surface;

  constructor(
    width: int,
    height: int,
    private readonly style: Style,
  ) {
    super();
    // Applets make buffers before they have been given a size, and the JDKs of their day let them.
    const [across, down] = [Math.max(width, 1), Math.max(height, 1)];
    checkImageSize(across, down);
    this.surface = currentSandbox().context.createSurface(across, down, true);
    this.getGraphics().clearRect(0, 0, across, down);
  }

  override getWidth(_observer: ImageObserver | null): int {
    return this.surface.width;
  }

  override getHeight(_observer: ImageObserver | null): int {
    return this.surface.height;
  }

  override getGraphics(): Graphics {
    return new SurfaceGraphics(this.surface, this.style);
  }

  override getSource(): ImageProducer {
    return new SurfaceSource(this.surface);
  }

  override getProperty(_name: string, _observer: ImageObserver | null): JavaObject | null {
    return Image.UndefinedProperty;
  }

  /** Its pixels could not be made again, so they stay. */
  override flush(): void {}

  override _pixmap(): Pixmap {
    return this.surface;
  }
}
