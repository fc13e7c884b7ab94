import type { Graphics as Pen, Surface } from '../../../graphics/types.ts';
import type { Color } from '../../awt/color.ts';
import type { Font } from '../../awt/font.ts';
import { Graphics } from '../../awt/graphics.ts';
import type { ImageObserver } from '../../awt/image/image-observer.ts';
import type { Image } from '../../awt/image.ts';
import { Rectangle } from '../../awt/rectangle.ts';

/** What a new Graphics takes from its component. */
export interface Style {
  readonly foreground: Color;
  readonly background: Color;
  readonly font: Font;
}

/** The Graphics of a component or an off-screen image. */
export class SurfaceGraphics extends Graphics {
  private color: Color;
  private font: Font;
  private readonly background: Color;

  constructor(
    private readonly surface: Surface,
    { foreground, background, font }: Style,
    readonly _pen: Pen = surface.getGraphics(),
  ) {
    super();
    this.color = foreground;
    this.background = background;
    this.font = font;
    _pen.color = foreground._rgb;
  }

  override create(): Graphics {
    const { color: foreground, background, font } = this;
    return new SurfaceGraphics(this.surface, { foreground, background, font }, this._pen.create());
  }

  override translate(x: int, y: int): void {
    this._pen.translate(x, y);
  }

  override getColor(): Color {
    return this.color;
  }

  override setColor(color: Color | null): void {
    this.color = color ?? this.color;
    this._pen.color = this.color._rgb;
  }

  override getFont(): Font {
    return this.font;
  }

  override setFont(font: Font | null): void {
    this.font = font ?? this.font;
  }

  override getClipBounds(): Rectangle | null {
    const clip = this._pen.getClipBounds();
    return clip ? new Rectangle(clip.x, clip.y, clip.width, clip.height) : null;
  }

  override clipRect(x: int, y: int, width: int, height: int): void {
    this._pen.clipRect(x, y, width, height);
  }

  override setClip(x: int, y: int, width: int, height: int): void {
    this._pen.setClip({ x, y, width, height });
  }

  override drawLine(x1: int, y1: int, x2: int, y2: int): void {
    this._pen.drawLine(x1, y1, x2, y2);
  }

  override fillRect(x: int, y: int, width: int, height: int): void {
    this._pen.fillRect(x, y, width, height);
  }

  override clearRect(x: int, y: int, width: int, height: int): void {
    const eraser = this._pen.create();
    eraser.setPaintMode();
    eraser.color = this.background._rgb;
    eraser.fillRect(x, y, width, height);
  }

  override drawString(text: string, x: int, y: int): void {
    this._pen.font = this.font._face;
    this._pen.drawString(text, x, y);
  }

  override drawImage(image: Image | null, x: int, y: int, observer: ImageObserver | null): boolean {
    const pixmap = image?._pixmap(observer);
    if (pixmap) this._pen.drawImage(pixmap, x, y);
    return image === null || pixmap !== undefined;
  }

  /** It holds nothing that needs letting go, and applets draw with ones that they have disposed of. */
  override dispose(): void {}
}
