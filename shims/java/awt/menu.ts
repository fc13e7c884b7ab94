import { IllegalArgumentException } from '../lang/exceptions.ts';
import { intern, type JavaString } from '../lang/string.ts';
import { elementAt } from '../rebrew/widgets/item-list.ts';
import type { MenuContainer } from './interfaces.ts';
import { MenuBar } from './menu-bar.ts';
import type { MenuComponent } from './menu-component.ts';
import { MenuItem } from './menu-item.ts';

/** The label of an item that is a separator. */
export const SEPARATOR = '-';

export class Menu extends MenuItem implements MenuContainer {
  _items: readonly MenuItem[] = [];
  /** Windows tore off no menus. */
  private tearsOff = false;

  Menu(label: JavaString | null = intern(''), tearsOff: boolean = false): this {
    this.tearsOff = tearsOff;
    return this.MenuItem(label);
  }

  override get _namePrefix(): string {
    return 'menu';
  }

  /** Its items and those of its submenus. */
  get _leaves(): MenuItem[] {
    return this._items.flatMap((item) => (item instanceof Menu ? item._leaves : [item]));
  }

  isTearOff(): boolean {
    return this.tearsOff;
  }

  getItemCount(): int {
    return this.countItems();
  }

  countItems(): int {
    return this._items.length;
  }

  getItem(index: int): MenuItem {
    return elementAt(this._items, index);
  }

  add(item: MenuItem): MenuItem {
    this.place(item, Infinity);
    return item;
  }

  add$label(label: JavaString | null): void {
    this.add(new MenuItem().MenuItem(label));
  }

  addSeparator(): void {
    this.add$label(intern(SEPARATOR));
  }

  insert(item: MenuItem, index: int): void {
    if (index < 0) throw new IllegalArgumentException('index less than zero.');
    this.place(item, index);
  }

  insert$label(label: JavaString | null, index: int): void {
    this.insert(new MenuItem().MenuItem(label), index);
  }

  insertSeparator(index: int): void {
    this.insert$label(intern(SEPARATOR), index);
  }

  private place(item: MenuItem, index: number): void {
    item._moveTo(this);
    this._items = this._items.toSpliced(index, 0, item);
  }

  remove(index: int): void {
    elementAt(this._items, index)._parent = null;
    this._items = this._items.toSpliced(index, 1);
  }

  remove$menu(item: MenuComponent | null): void {
    const index = this._items.indexOf(item as MenuItem);
    if (index >= 0) this.remove(index);
  }

  removeAll(): void {
    for (const item of this._items) item._parent = null;
    this._items = [];
  }

  override paramString(): string {
    const isHelpMenu = this._parent instanceof MenuBar && this._parent._help === this;
    return `${super.paramString()},tearOff=${this.tearsOff},isHelpMenu=${isHelpMenu}`;
  }
}
