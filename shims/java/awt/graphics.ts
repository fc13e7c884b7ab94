import { JavaObject } from '../lang/object.ts';
import type { Color } from './color.ts';
import type { Font } from './font.ts';
import type { ImageObserver } from './image/image-observer.ts';
import type { Image } from './image.ts';
import type { Rectangle } from './rectangle.ts';

export abstract class Graphics extends JavaObject {
  abstract create(): Graphics;
  abstract translate(x: int, y: int): void;
  abstract getColor(): Color;
  abstract setColor(color: Color | null): void;
  abstract getFont(): Font;
  abstract setFont(font: Font | null): void;
  abstract getClipBounds(): Rectangle | null;
  abstract clipRect(x: int, y: int, width: int, height: int): void;
  abstract setClip(x: int, y: int, width: int, height: int): void;
  abstract drawLine(x1: int, y1: int, x2: int, y2: int): void;
  abstract fillRect(x: int, y: int, width: int, height: int): void;
  abstract clearRect(x: int, y: int, width: int, height: int): void;
  abstract drawString(text: string, x: int, y: int): void;
  abstract drawImage(image: Image | null, x: int, y: int, observer: ImageObserver | null): boolean;
  abstract dispose(): void;

  create$part(x: int, y: int, width: int, height: int): Graphics {
    const part = this.create();
    part.translate(x, y);
    part.clipRect(0, 0, width, height);
    return part;
  }
}
