import type { Graphics, Point, Rectangle, Size } from '../../../graphics/types.ts';
import type { AccessibleNode, KeyInput, PointerInput } from '../../../host/api/view.ts';
import { paintLabel } from '../../../widgets/controls/label.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { stepFrom } from '../../../widgets/menu/menu-cursor.ts';
import { contains, fill } from '../../../widgets/rectangle.ts';
import type { Frame } from '../../awt/frame.ts';
import type { Menu } from '../../awt/menu.ts';
import type { MenuBar } from '../../awt/menu-bar.ts';
import { MenuItem } from '../../awt/menu-item.ts';
import type { Strip } from '../awt/face.ts';
import { keyCodeOf } from '../awt/key-codes.ts';
import type { Stage } from '../awt/stage.ts';
import { oneLine } from './label-face.ts';
import { chooseItem, menuFontOf, OpenMenu } from './open-menu.ts';

/** As on Windows 95, with a line of one pixel below the last row. */
const ROW_HEIGHT = 18;
const TITLE_PADDING = 12;

interface Title {
  readonly menu: Menu;
  readonly label: string;
  readonly disabled: boolean;
  readonly box: Rectangle;
}

/** A frame's menu bar. Titles that do not fit go on further rows. */
export class MenuStrip implements Strip {
  private opened: Menu | undefined;

  constructor(
    private readonly bar: MenuBar,
    private readonly frame: Frame,
  ) {}

  /** A strip is shown, and asked for anything, only by its frame's stage. */
  private get stage(): Stage {
    return this.frame._peer?._stage as Stage;
  }

  private get titles(): Title[] {
    return this.titlesWithin(this.stage.stripArea.width);
  }

  /** A frame that is being packed has no width yet. */
  height(width: number): number {
    const last = this.titlesWithin(width > 0 ? width : Infinity).at(-1)?.box;
    return (last ? last.y + last.height : ROW_HEIGHT) + 1;
  }

  paint(graphics: Graphics, size: Size): void {
    const { face, selection, selectedText, text } = SYSTEM_COLORS;
    fill(graphics, { ...size, x: 0, y: 0 }, face);
    graphics.font = menuFontOf(this.bar, this.stage);
    for (const { menu, label, disabled, box } of this.titles) {
      const isOpen = menu === this.opened;
      if (isOpen) fill(graphics, box, selection);
      paintLabel(graphics, box, label, 'center', { disabled, foreground: isOpen ? selectedText : text });
    }
  }

  describe(): AccessibleNode {
    const children = this.titles.map((title, index) => ({
      key: `menu${index}`,
      role: 'menuitem',
      name: title.label.trim(),
      box: title.box,
      aria: { haspopup: 'menu', expanded: title.menu === this.opened, disabled: title.disabled || undefined },
      activate: () => this.open(title)?.popup.focus('first'),
    }));
    return { key: 'menus', role: 'menubar', box: this.stage.stripArea, aria: { keyshortcuts: 'F10' }, children };
  }

  pointer(input: PointerInput): void {
    if (input.type === 'down' && input.button === 0) this.open(this.titleAt(input));
  }

  key(input: KeyInput): boolean {
    const { type, key, shift, control, alt } = input;
    if (type !== 'down' || alt) return false;
    if (key === 'F10' && !control && !shift) return this.openBeside(-1, 1);
    const code = keyCodeOf(input);
    const matches = ({ _shortcut: shortcut }: MenuItem): boolean =>
      shortcut?._usesShift === shift && (shortcut._code === code || shortcut._key === code);
    const item = control ? this.bar._leaves.find(matches) : undefined;
    if (!item || item._lineage.some((each) => each instanceof MenuItem && !each._enabled)) return false;
    chooseItem(item, this.stage);
    return true;
  }

  private titlesWithin(room: number): Title[] {
    const font = menuFontOf(this.bar, this.stage);
    const height = Math.max(ROW_HEIGHT, font.height);
    let [x, y] = [0, 0];
    return this.bar._menus.map((menu) => {
      const label = oneLine(menu._label);
      const width = font.stringWidth(label) + TITLE_PADDING;
      if (x > 0 && x + width > room) [x, y] = [0, y + height];
      x += width;
      return { menu, label, disabled: !menu._enabled, box: { x: x - width, y, width, height } };
    });
  }

  private titleAt(point: Point): Title | undefined {
    return this.titles.find(({ box }) => contains(box, point));
  }

  /** By a key: passes over menus that cannot open. */
  private openBeside(from: number, direction: 1 | -1): boolean {
    const titles = this.titles.map((title) => ({
      ...title,
      disabled: title.disabled || title.menu._items.length === 0,
    }));
    const menu = this.open(titles[stepFrom(titles, from, direction)]);
    menu?.popup.focus('first');
    return menu !== undefined;
  }

  private open(title: Title | undefined): OpenMenu | undefined {
    if (!title || title.disabled) return undefined;
    const { stage } = this;
    const menu = OpenMenu.of(title.menu, stage, {
      anchor: title.box,
      onClose: () => this.mark(undefined, stage),
      onSideways: (direction) => this.openBeside(this.bar._menus.indexOf(title.menu), direction),
      onPointer: (input) => this.follow(input),
    });
    if (menu) this.mark(title.menu, stage);
    return menu;
  }

  /** While one menu is open, pointing at another's title opens that. */
  private follow(input: PointerInput): boolean {
    const title = this.titleAt(input);
    const isAimed = input.type === 'down' || (input.type === 'move' && !input.touch);
    return isAimed && title?.menu !== this.opened && title?.menu._items.length !== 0 && this.open(title) !== undefined;
  }

  private mark(menu: Menu | undefined, stage: Stage): void {
    this.opened = menu;
    stage.refreshStrip();
  }
}
