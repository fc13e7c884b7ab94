import { MenuStrip } from '../rebrew/widgets/menu-strip.ts';
import { Cursor } from './cursor.ts';
import type { Image } from './image.ts';
import type { MenuContainer } from './interfaces.ts';
import type { MenuBar } from './menu-bar.ts';
import type { MenuComponent } from './menu-component.ts';
import { Window } from './window.ts';

export class Frame extends Window implements MenuContainer {
  private menuBar: MenuBar | null = null;

  Frame(title: string | null = ''): this {
    this._decorate({ title: title ?? '', decorated: true, resizable: true });
    return this.Window(null);
  }

  override get _namePrefix(): string {
    return 'frame';
  }

  getMenuBar(): MenuBar | null {
    return this.menuBar;
  }

  setMenuBar(bar: MenuBar | null): void {
    if (bar === this.menuBar) return;
    bar?._moveTo(this);
    if (this.menuBar) this.menuBar._parent = null;
    this.showMenuBar(bar);
  }

  override remove$menu(menu: MenuComponent | null): void {
    super.remove$menu(menu);
    if (menu && menu === this.menuBar) this.showMenuBar(null);
  }

  /** The strip takes its room from the inside of the frame, which Windows then laid out again. */
  private showMenuBar(bar: MenuBar | null): void {
    const stage = this._peer?._stage;
    this.menuBar = bar;
    this._strip = bar ? new MenuStrip(bar, this) : undefined;
    this._invalidateIfValid();
    stage?.grab?.close();
    stage?.refreshStrip();
    if (this._isShowing) stage?.desktop.queue.call(() => this.validate());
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
