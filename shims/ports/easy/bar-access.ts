import type { Clock } from '../../host/api/context.ts';
import type { AccessibleNode, FocusInput, KeyInput, View } from '../../host/api/view.ts';
import { TypeAhead } from '../../widgets/tree/type-ahead.ts';
import type { Cell, Path } from './bar-layout.ts';
import type { BarStack } from './bar-stack.ts';

const KEY_PREFIX = 'item-';
const FIRST_ITEM: Path = [0];
const keyOf = (path: Path): string => KEY_PREFIX + path.join('-');

export interface BarOwner {
  readonly stack: BarStack;
  readonly upward: boolean;
  follow(cell: Cell): void;
  /** Paints, and at once gives the view `describe()`. */
  update(): void;
  onBlur(): void;
}

/** The bars for keyboards and screen readers, after the WAI-ARIA menubar pattern, but every bar is horizontal. */
export class BarAccess {
  readonly #view: View;
  readonly #owner: BarOwner;
  readonly #typeAhead: TypeAhead;
  #focus: Path | undefined;
  #focusVisible = false;

  constructor(view: View, clock: Pick<Clock, 'now'>, owner: BarOwner) {
    this.#view = view;
    this.#owner = owner;
    this.#typeAhead = new TypeAhead(clock);
    view.onKey((event) => this.#onKey(event));
    view.onFocus((event) => this.#onFocus(event));
  }

  /** The item on which to draw the keyboard focus, if any. */
  get focused(): Cell | undefined {
    return this.#focus && this.#focusVisible ? this.#current : undefined;
  }

  /** Where the focus is in the menu, moves it to the first item: its own is about to go. */
  restart(): void {
    if (this.#focus) this.#view.focus(keyOf(FIRST_ITEM));
  }

  describe(level = 0): AccessibleNode {
    const { stack } = this.#owner;
    const bar = stack.bars[level];
    const current = this.#current;
    const children = bar?.cells.flatMap((cell) => {
      const node = this.#describeItem(cell, cell === current);
      return stack.isOpen(cell) ? [node, this.describe(level + 1)] : [node];
    });
    return {
      key: `bar-${level}`,
      role: level === 0 ? 'menubar' : 'menu',
      name: bar?.parent?.label.normal ?? 'Links',
      box: bar && stack.inView(bar.box),
      aria: { orientation: 'horizontal' },
      children,
    };
  }

  /** The item that Tab stops at and that keys move from. */
  get #current(): Cell | undefined {
    const { stack } = this.#owner;
    return stack.cellOf(this.#focus ?? []) ?? stack.cellOf(stack.highlighted) ?? stack.cellOf(FIRST_ITEM);
  }

  #describeItem(cell: Cell, current: boolean): AccessibleNode {
    const { stack } = this.#owner;
    const hasBar = cell.item.children.length > 0;
    return {
      key: keyOf(cell.path),
      role: 'menuitem',
      name: cell.item.label.normal,
      box: stack.inView(cell.box),
      aria: hasBar ? { haspopup: 'menu', expanded: stack.isOpen(cell) } : {},
      tabIndex: current ? 0 : -1,
      // A screen reader on a phone has only the click, so the first opens the bar and the second follows the link.
      activate: () => (hasBar && !stack.isOpen(cell) ? this.#moveTo([...cell.path, 0]) : this.#owner.follow(cell)),
    };
  }

  #onFocus({ focused, key, visible }: FocusInput): void {
    const { stack } = this.#owner;
    const path = key?.startsWith(KEY_PREFIX) ? key.slice(KEY_PREFIX.length).split('-').map(Number) : [];
    this.#focus = focused ? path : undefined;
    this.#focusVisible = visible;
    if (!focused) this.#owner.onBlur();
    else if (visible && stack.highlighted.length === 0) stack.highlight(this.#current?.path ?? [], false);
    this.#owner.update();
  }

  #onKey({ type, key, control, alt, meta }: KeyInput): boolean {
    const cell = this.#current;
    if (type !== 'down' || control || alt || meta || !cell) return false;
    if (cell.item.action && this.#activates(key)) {
      this.#owner.follow(cell);
      return true;
    }
    const path = this.#destination(key, cell);
    if (!path) return false;
    this.#focusVisible = true;
    this.#moveTo(path);
    return true;
  }

  #activates(key: string): boolean {
    return key === 'Enter' || (key === ' ' && !this.#typeAhead.typing);
  }

  /** Undefined for a key that is not the menu's. */
  #destination(key: string, { item, path }: Cell): Path | undefined {
    const { stack, upward } = this.#owner;
    const [outward, inward] = upward ? ['ArrowUp', 'ArrowDown'] : ['ArrowDown', 'ArrowUp'];
    const parent = path.slice(0, -1);
    const inRoot = parent.length === 0;
    const opens = key === outward || this.#activates(key) || (key === inward && inRoot);
    const cells = stack.bars[parent.length]?.cells ?? [];
    const index = path.at(-1) ?? 0;
    if (!opens && [...key].length === 1) {
      return [...parent, this.#typeAhead.find(key, cells, index, (cell) => cell.item.label.normal)];
    }
    if (key !== 'Shift') this.#typeAhead.reset();
    if (opens) return item.children.length > 0 ? [...path, 0] : path;
    if (key === inward || key === 'Escape') return inRoot ? path : parent;
    const moves: Record<string, number | undefined> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const next = moves[key];
    return next === undefined ? undefined : [...parent, (next + cells.length) % cells.length];
  }

  #moveTo(path: Path): void {
    const { stack } = this.#owner;
    this.#focus = path;
    stack.highlight(path, false);
    stack.reveal(path);
    this.#owner.update();
    this.#view.focus(keyOf(path));
  }
}
