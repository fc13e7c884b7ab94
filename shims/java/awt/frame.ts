import type { Strip } from '../rebrew/awt/face.ts';
import { Cursor } from './cursor.ts';
import type { Image } from './image.ts';
import type { MenuContainer } from './interfaces.ts';
import { Window } from './window.ts';

export class Frame extends Window implements MenuContainer {
  Frame(title: string | null = ''): this {
    this._decorate({ title: title ?? '', decorated: true, resizable: true });
    return this.Window(null);
  }

  override get _namePrefix(): string {
    return 'frame';
  }

  _setStrip(strip: Strip | undefined): void {
    this._strip = strip;
    this._invalidateIfValid();
    this._peer?._stage.refreshStrip();
  }

  getTitle(): string | null {
    return this._decoration.title;
  }

  setTitle(title: string | null): void {
    this._decorate({ title: title ?? '' });
  }

  isResizable(): boolean {
    return this._decoration.resizable;
  }

  setResizable(resizable: boolean): void {
    this._decorate({ resizable });
  }

  isUndecorated(): boolean {
    return !this._decoration.decorated;
  }

  setUndecorated(undecorated: boolean): void {
    this._decorate({ decorated: !undecorated });
  }

  getIconImage(): Image | null {
    return this._icon;
  }

  setCursor$type(type: int): void {
    this.setCursor(Cursor.getPredefinedCursor(type));
  }

  getCursorType(): int {
    return this.getCursor().getType();
  }

  protected override paramString(): string {
    const { title, resizable } = this._decoration;
    return `${super.paramString()},title=${title}${resizable ? ',resizable' : ''},normal`;
  }
}
