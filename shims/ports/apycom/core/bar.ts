import type { FocusInput, KeyInput, PointerInput } from '../../../host/api/view.ts';
import { MenuCursor, stepFrom } from '../../../widgets/menu/menu-cursor.ts';
import { isSelectable } from '../../../widgets/menu/menu-entry.ts';
import type { PopupMenu } from '../../../widgets/menu/popup-menu.ts';
import { BarView } from './bar-view.ts';
import { describeBar } from './describe-bar.ts';
import type { CellState, Look, Stage } from './look.ts';
import { entryOf, type ItemEntry, type MenuItem } from './menu-item.ts';
import type { Submenus } from './submenus.ts';

export interface BarOptions {
  readonly look: Look;
  readonly tabs?: boolean;
  /** Absent for a menu with one level, whose script is then spared the popup code. */
  readonly submenus?: Submenus;
  /** The buttons, where they are not the menu's top-level items. */
  readonly buttons?: readonly MenuItem[];
}

/** The `pressedItem` with which no item stays pressed. */
const NEVER_HELD = -1;
const PRIMARY_BUTTON = 0;

/** The row or column of buttons that every one of the menus is, and how pointer and keys work it. */
export class Bar {
  readonly #stage: Stage;
  readonly #options: BarOptions;
  readonly #items: readonly MenuItem[];
  readonly #view: BarView;
  readonly #cursor: MenuCursor;
  /** Counts from 1, separators included; 0 for none yet. */
  #pressedItem: number;
  #hovered: MenuItem | undefined;
  /** As in the originals, a button stays down until the pointer leaves it. */
  #pushed: MenuItem | undefined;
  #focused: MenuItem | undefined;
  #focusVisible = false;
  #open: { readonly item: MenuItem; readonly menu: PopupMenu<ItemEntry> } | undefined;

  constructor(stage: Stage, options: BarOptions) {
    const { context } = stage;
    const { view } = context;
    this.#stage = stage;
    this.#options = options;
    this.#items = options.buttons ?? stage.items;
    this.#pressedItem = options.buttons ? NEVER_HELD : stage.parameters.integer('pressedItem', NEVER_HELD);
    this.#cursor = new MenuCursor(context.clock);
    this.#view = new BarView(context, options.look, {
      stateOf: (item) => this.#stateOf(item),
      ringed: () => this.#ringed(),
    });
    view.onPointer((event) => this.#onPointer(event));
    view.onKey((event) => (this.#open ? this.#open.menu.key(event) : this.#onKey(event)));
    view.onFocus((event) => this.#onFocus(event));
    view.onResize(() => this.layOut());
    this.layOut();
  }

  /** To be called when an item has changed. */
  layOut(): void {
    this.#open?.menu.close();
    this.#view.layOut(this.#items);
    this.#refresh();
  }

  setPressedItem(number: number): void {
    this.#pressedItem = number;
    this.#pushed = undefined;
    this.#refresh();
  }

  setRunning(running: boolean): void {
    this.#view.setRunning(running);
    this.#hovered = this.#pushed = undefined;
    this.layOut();
  }

  #held(): MenuItem | undefined {
    return this.#items[this.#pressedItem - 1];
  }

  #ringed(): MenuItem | undefined {
    return this.#focusVisible ? this.#focused : undefined;
  }

  #stateOf(item: MenuItem): CellState {
    if (item === this.#held() || item === this.#pushed || item === this.#open?.item) return 'pressed';
    return item === this.#hovered || item === this.#ringed() ? 'hover' : 'normal';
  }

  #refresh(): void {
    const { look, tabs = false } = this.#options;
    const held = this.#held();
    this.#view.paint();
    this.#stage.context.view.describe(
      describeBar({
        cells: this.#view.cells,
        tabs,
        horizontal: look.horizontal,
        tabStop: [this.#focused, held, ...this.#items].find(isUsable),
        held,
        open: this.#open?.item,
        activate: (item) => this.#activate(item, 'first'),
      }),
    );
  }

  #onPointer(event: PointerInput): void {
    const { type, touch, button } = event;
    if (this.#open?.menu.pointer(event)) return;
    const found = type === 'leave' || type === 'cancel' ? undefined : this.#view.itemAt(event);
    // The selected tab is deaf to the pointer.
    const item = isUsable(found) && !(this.#options.tabs && found === this.#held()) ? found : undefined;
    this.#hover(item, touch);
    // Items fire as the mouse goes down, but as a finger lifts: it may have come down to scroll the page.
    if (type !== (touch ? 'up' : 'down') || button !== PRIMARY_BUTTON) return;
    const closes = this.#open?.item === item && (touch || !this.#options.submenus?.onHover);
    if (!item || closes) {
      this.#open?.menu.close();
      return;
    }
    if (item.children.length === 0) this.#pushed = item;
    this.#focusVisible = false;
    this.#activate(item);
  }

  #hover(item: MenuItem | undefined, touch: boolean): void {
    if (item === this.#hovered) return;
    const { actions, context } = this.#stage;
    this.#hovered = item;
    this.#pushed = undefined;
    context.view.setCursor(item ? 'pointer' : 'default');
    if (item) actions.enter(item);
    else actions.leave();
    if (item && !touch && this.#options.submenus?.onHover) this.#openSubmenu(item);
    this.#refresh();
  }

  #onFocus({ focused, key, visible }: FocusInput): void {
    const item = focused ? this.#items[Number(key)] : undefined;
    if (visible && item && item !== this.#focused) this.#stage.actions.enter(item);
    this.#focused = item;
    this.#focusVisible = visible;
    this.#refresh();
  }

  #onKey({ type, key, control, alt, meta }: KeyInput): boolean {
    const item = this.#focused;
    if (!item || type !== 'down' || control || alt || meta) return false;
    const { horizontal } = this.#options.look;
    const dropsDown = horizontal ? key === 'ArrowDown' || key === 'ArrowUp' : key === 'ArrowRight';
    const jump = this.#cursor.jump(key, this.#items.map(entryOf), this.#items.indexOf(item));
    this.#focusVisible = true;
    if (key === 'Enter' || key === ' ' || (dropsDown && item.children.length > 0)) {
      this.#activate(item, key === 'ArrowUp' ? 'last' : 'first');
    } else if (key === 'ArrowRight' || key === 'ArrowDown') this.#focus(this.#neighbour(item, 1));
    else if (key === 'ArrowLeft' || key === 'ArrowUp') this.#focus(this.#neighbour(item, -1));
    else if (jump !== undefined) this.#focus(this.#items[jump]);
    else return false;
    return true;
  }

  #neighbour(item: MenuItem, direction: 1 | -1): MenuItem | undefined {
    return this.#items[stepFrom(this.#items.map(entryOf), this.#items.indexOf(item), direction)];
  }

  #focus(item: MenuItem | undefined): void {
    if (item) this.#stage.context.view.focus(String(this.#items.indexOf(item)));
  }

  /** `entry`: where in a submenu the keyboard focus goes, if it is to go there. */
  #activate(item: MenuItem, entry?: 'first' | 'last'): void {
    if (!isUsable(item)) return;
    this.#stage.actions.click();
    this.#openSubmenu(item, entry);
    if (item.children.length === 0) this.#choose(item, item);
  }

  /** `button` is the item itself, or the one whose submenu holds it. */
  #choose(item: MenuItem, button: MenuItem): void {
    if (this.#pressedItem >= 0) this.#pressedItem = this.#items.indexOf(button) + 1;
    this.#refresh();
    this.#stage.actions.follow(item);
  }

  /** Closes any other submenu, even if this item has none. */
  #openSubmenu(item: MenuItem, entry?: 'first' | 'last'): void {
    const { submenus, look } = this.#options;
    const cell = this.#view.cellOf(item);
    if (this.#open?.item !== item) this.#open?.menu.close();
    if (!submenus || !cell || item.children.length === 0) return;
    this.#open ??= {
      item,
      menu: submenus.open(cell, look.horizontal ? 'below' : 'right', {
        onChoose: (chosen) => this.#choose(chosen.item, item),
        onClose: (byVisitor) => {
          this.#open = undefined;
          if (byVisitor) this.#focus(item);
          this.#refresh();
        },
        onSideways: (direction) => this.#moveSideways(item, direction),
      }),
    };
    this.#refresh();
    if (entry) this.#open.menu.focus(entry);
  }

  #moveSideways(from: MenuItem, direction: 1 | -1): void {
    const item = this.#neighbour(from, direction);
    if (!item || !this.#options.look.horizontal) return;
    this.#focus(item);
    this.#openSubmenu(item, 'first');
  }
}

function isUsable(item: MenuItem | undefined): boolean {
  return isSelectable(item && entryOf(item));
}
