import type { AppletContext, Cancel, Clock } from '../../host/api/context.ts';
import type { PointerInput, View } from '../../host/api/view.ts';
import { ScrollGestures } from '../../widgets/scrollbar/scroll-gestures.ts';
import { BarAccess } from './bar-access.ts';
import type { Cell } from './bar-layout.ts';
import { BarStack, type LoadedMenu, type MenuShape } from './bar-stack.ts';
import type { Action } from './menu-contexts.ts';

/** Milliseconds that the pointer may spend on another row of a bar, on its way to the next bar. */
const CROSSING_TIME = 250;

/** The menu in the applet's box, worked by pointer. */
export class BarMenu {
  readonly #view: View;
  readonly #clock: Clock;
  readonly #onAction: (action: Action) => void;
  readonly #stack: BarStack;
  readonly #access: BarAccess;
  readonly #gestures: ScrollGestures;
  #hovering = false;
  #cancelHover: Cancel | undefined;

  constructor(context: AppletContext, shape: MenuShape, loaded: LoadedMenu, onAction: (action: Action) => void) {
    const { view, clock } = context;
    this.#view = view;
    this.#clock = clock;
    this.#onAction = onAction;
    this.#stack = new BarStack(view, shape, loaded, () => this.#update());
    this.#access = new BarAccess(view, clock, {
      stack: this.#stack,
      upward: shape.upward,
      follow: (cell) => this.#follow(cell),
      update: () => this.#update(),
      onBlur: () => {
        if (!this.#hovering) this.#stack.highlight([], false);
      },
    });
    this.#gestures = new ScrollGestures(view, {
      area: () => ({ x: 0, y: 0, width: view.width, height: view.height }),
      y: this.#stack.scroll,
      onPointer: (event) => this.#onPointer(event),
    });
    view.onResize(() => {
      this.#stack.layOut();
      this.#update();
    });
    this.#update();
  }

  replaceMenu(loaded: LoadedMenu): void {
    this.#cancelHover?.();
    this.#access.restart();
    this.#stack.replaceMenu(loaded);
    this.#update();
  }

  #update(): void {
    this.#stack.paint(this.#access.focused);
    this.#view.describe(this.#access.describe());
    this.#gestures.refresh();
  }

  #follow({ item }: Cell): void {
    if (item.action) this.#onAction(item.action);
  }

  #highlight(cell: Cell | undefined): void {
    this.#stack.highlight(cell?.path ?? [], true);
    this.#update();
  }

  #onPointer(event: PointerInput): void {
    const cell = event.type === 'leave' ? undefined : this.#stack.cellAt(event);
    this.#cancelHover?.();
    if (event.type === 'down' && event.button === 0) this.#press(cell, event.touch);
    if (event.touch) return;
    this.#hovering = event.type !== 'leave';
    this.#view.setCursor(cell?.item.action ? 'pointer' : 'default');
    if (event.type === 'leave') this.#highlight(this.#access.focused);
    else if (cell && (event.type === 'move' || event.type === 'enter')) this.#hover(cell);
  }

  #hover(cell: Cell): void {
    const stack = this.#stack;
    const rival = stack.cellOf(stack.highlighted.slice(0, cell.path.length));
    const settled = stack.isOpen(cell) || cell.item.children.length === 0;
    if (settled && stack.cellOf(stack.highlighted) === cell) return;
    const crossing = rival?.path.length === cell.path.length && rival.box.y !== cell.box.y && stack.isOpen(rival);
    if (crossing) this.#cancelHover = this.#clock.after(CROSSING_TIME, () => this.#highlight(cell));
    else this.#highlight(cell);
  }

  /** A finger cannot hover, so its first tap on an item with a bar only opens that. */
  #press(cell: Cell | undefined, touch: boolean): void {
    const opensOnly = touch && cell && cell.item.children.length > 0 && !this.#stack.isOpen(cell);
    this.#highlight(cell);
    if (!cell) return;
    this.#stack.reveal([...cell.path, 0]);
    if (!opensOnly) this.#follow(cell);
  }
}
