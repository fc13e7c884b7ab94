import { elementAt } from '../rebrew/widgets/item-list.ts';
import { type Enumeration, enumerate } from '../util/enumeration.ts';
import type { MenuContainer } from './interfaces.ts';
import type { Menu } from './menu.ts';
import { MenuComponent } from './menu-component.ts';
import type { MenuItem } from './menu-item.ts';
import type { MenuShortcut } from './menu-shortcut.ts';

export class MenuBar extends MenuComponent implements MenuContainer {
  _menus: readonly Menu[] = [];
  _help: Menu | null = null;

  override get _namePrefix(): string {
    return 'menubar';
  }

  get _leaves(): MenuItem[] {
    return this._menus.flatMap((menu) => menu._leaves);
  }

  /** Menus have no peers to make or destroy. */
  addNotify(): void {}

  getMenuCount(): int {
    return this.countMenus();
  }

  countMenus(): int {
    return this._menus.length;
  }

  getMenu(index: int): Menu {
    return elementAt(this._menus, index);
  }

  add(menu: Menu): Menu {
    menu._moveTo(this);
    this._menus = [...this._menus, menu];
    this._changed();
    return menu;
  }

  remove(index: int): void {
    const menu = elementAt(this._menus, index);
    menu._parent = null;
    if (menu === this._help) this._help = null;
    this._menus = this._menus.toSpliced(index, 1);
    this._changed();
  }

  remove$menu(menu: MenuComponent | null): void {
    const index = this._menus.indexOf(menu as Menu);
    if (index >= 0) this.remove(index);
  }

  getHelpMenu(): Menu | null {
    return this._help;
  }

  setHelpMenu(menu: Menu | null): void {
    if (menu === this._help) return;
    this.remove$menu(this._help);
    if (menu && menu._parent !== this) this.add(menu);
    this._help = menu;
  }

  shortcuts(): Enumeration {
    return enumerate(this._leaves.flatMap((item) => item._shortcut ?? []));
  }

  getShortcutMenuItem(shortcut: MenuShortcut): MenuItem | null {
    return this._leaves.find((item) => shortcut.equals$shortcut(item._shortcut)) ?? null;
  }

  deleteShortcut(shortcut: MenuShortcut): void {
    for (const item of this._leaves) if (shortcut.equals$shortcut(item._shortcut)) item.deleteShortcut();
  }
}
