import type { Font, Rectangle } from '../../../graphics/types.ts';
import type { KeyInput, PointerInput, View } from '../../../host/api/view.ts';
import type { MenuEntry } from '../../../widgets/menu/menu-entry.ts';
import { PopupMenu } from '../../../widgets/menu/popup-menu.ts';
import { CheckboxMenuItem } from '../../awt/checkbox-menu-item.ts';
import { Font as JavaFont } from '../../awt/font.ts';
import { Menu, SEPARATOR } from '../../awt/menu.ts';
import type { MenuComponent } from '../../awt/menu-component.ts';
import type { MenuItem } from '../../awt/menu-item.ts';
import type { Grab } from '../awt/face.ts';
import type { Stage } from '../awt/stage.ts';
import { oneLine } from './label-face.ts';

/** The nearest to the menu font of Windows 95. */
const SYSTEM_FONT_SIZE = 11;

export interface ItemEntry extends MenuEntry<ItemEntry> {
  readonly item: MenuItem;
}

export interface OpenMenuOptions {
  readonly anchor: Rectangle;
  readonly onClose?: () => void;
  readonly onSideways?: (direction: 1 | -1) => void;
  /** Sees the pointer while it is off the menu. True keeps a press from closing the menu. */
  readonly onPointer?: (input: PointerInput) => boolean;
}

/** A font that the applet set on a menu or its bar. Its frame's font does not count. */
export function menuFontOf(menu: MenuComponent, { desktop }: Stage): Font {
  const own = menu._lineage.find((each) => each._font)?._font;
  const font = own ?? new JavaFont('Dialog', JavaFont.PLAIN, SYSTEM_FONT_SIZE);
  return desktop.context.fonts.get(font.getName(), font.getStyle(), font.getSize());
}

export function chooseItem(item: MenuItem, stage: Stage): void {
  const { queue } = stage.desktop;
  queue.call(() => queue.post(item._choose(stage)));
}

function entryOf(item: MenuItem): ItemEntry {
  const label = oneLine(item._label);
  const children = item instanceof Menu ? item._items.map(entryOf) : undefined;
  return {
    item,
    label,
    separator: label === SEPARATOR,
    disabled: !item._enabled || children?.length === 0,
    ...(children && { children }),
    ...(item instanceof CheckboxMenuItem && { checked: item._state }),
    ...(item._shortcut && { shortcut: item._shortcut._text }),
  };
}

/** A menu on the screen. Until it closes it has all the input of its window. */
export class OpenMenu implements Grab {
  readonly popup: PopupMenu<ItemEntry>;

  /** Undefined if there is nothing to show. */
  static of(menu: Menu, stage: Stage, options: OpenMenuOptions): OpenMenu | undefined {
    stage.grab?.close();
    const { view } = stage;
    return view && menu._enabled && menu._items.length > 0 ? new OpenMenu(menu, stage, view, options) : undefined;
  }

  private constructor(
    menu: Menu,
    stage: Stage,
    owner: View,
    private readonly options: OpenMenuOptions,
  ) {
    this.popup = new PopupMenu(stage.desktop.context, {
      ...options,
      owner,
      side: 'below',
      entries: menu._items.map(entryOf),
      name: oneLine(menu._label),
      font: menuFontOf(menu, stage),
      onChoose: ({ item }) => chooseItem(item, stage),
      onClose: (byVisitor) => {
        stage.grab = undefined;
        options.onClose?.();
        if (byVisitor) owner.focus();
      },
    });
    stage.grab = this;
  }

  pointer(input: PointerInput): void {
    const isTaken = this.popup.pointer(input) || this.options.onPointer?.(input);
    if (!isTaken && input.type === 'down') this.close();
  }

  key(input: KeyInput): boolean {
    return this.popup.key(input);
  }

  close(): void {
    this.popup.close();
  }
}
