import type { Pixmap, Surface } from '../../../graphics/types.ts';
import type { Graphics } from '../../awt/graphics.ts';
import type { ImageObserver } from '../../awt/image/image-observer.ts';
import { Image } from '../../awt/image.ts';
import { currentSandbox } from '../sandbox.ts';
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
    this.surface = currentSandbox().context.createSurface(width, height, true);
    this.getGraphics().clearRect(0, 0, width, height);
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

  /** Its pixels could not be made again, so they stay. */
  override flush(): void {}

  override _pixmap(): Pixmap {
    return this.surface;
  }
}
