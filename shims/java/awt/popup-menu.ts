import { IllegalArgumentException, NullPointerException, RuntimeException } from '../lang/exceptions.ts';
import { intern, type JavaString } from '../lang/string.ts';
import { ancestry } from '../rebrew/awt/tree.ts';
import { OpenMenu } from '../rebrew/widgets/open-menu.ts';
import { Component } from './component.ts';
import { Menu } from './menu.ts';

export class PopupMenu extends Menu {
  PopupMenu(label: JavaString | null = intern('')): this {
    return this.Menu(label);
  }

  override get _namePrefix(): string {
    return 'popup';
  }

  show(origin: Component, x: int, y: int): void {
    const parent = this._parent;
    if (!parent) throw new NullPointerException('parent is null');
    if (!(parent instanceof Component))
      throw new IllegalArgumentException('PopupMenus with non-Component parents cannot be shown');
    if (!ancestry(origin).includes(parent)) throw new IllegalArgumentException("origin not in parent's hierarchy");
    const stage = parent._peer?._stage;
    if (!stage || !parent._isShowing) throw new RuntimeException('parent not showing on screen');
    const corner = stage.boxOf(origin);
    OpenMenu.of(this, stage, { anchor: { x: corner.x + x, y: corner.y + y, width: 0, height: 0 } });
  }
}
