import type { Point } from '../../graphics/types.ts';
import type { Cancel, Clock } from '../../host/api/context.ts';
import type { PointerInput, View } from '../../host/api/view.ts';
import { contains } from '../rectangle.ts';
import type { Cascade } from './cascade.ts';
import { hasSubmenu, type MenuEntry } from './menu-entry.ts';
import type { MenuPanel } from './menu-panel.ts';

/** Milliseconds that the pointer rests on a row before a submenu opens, or one that is open gives way. */
const SUBMENU_DELAY = 200;
const SCROLL_INTERVAL = 40;
const SCROLL_STEP = 17;
/** Pixels that a finger may move and still be tapping. */
const TAP_SLOP = 8;

interface Hit<Entry extends MenuEntry<Entry>> {
  readonly panel: MenuPanel<Entry>;
  readonly point: Point;
}

/** Works a cascade by mouse and finger. Rows are chosen on release, so that one drag can open a menu and pick from it. */
export class MenuPointer<Entry extends MenuEntry<Entry>> {
  readonly #cascade: Cascade<Entry>;
  readonly #clock: Clock;
  #cancelWait: Cancel | undefined;
  #awaited: { readonly panel: MenuPanel<Entry>; readonly row: number } | undefined;
  /** The pointer has moved or gone down in the menu. Until then a release only ends the press that opened it. */
  #armed = false;
  #finger: { y: number; dragging: boolean } | undefined;

  constructor(cascade: Cascade<Entry>, clock: Clock) {
    this.#cascade = cascade;
    this.#clock = clock;
  }

  /** Takes an event of any view, since a drag stays with the view that it began in. Gives whether it is on the menu. */
  handle(source: View, event: PointerInput): boolean {
    if (event.type === 'enter') return false;
    const hit = event.type === 'leave' || event.type === 'cancel' ? undefined : this.#locate(source, event);
    if (!hit) {
      this.stop();
      const deepest = this.#cascade.panels.at(-1);
      if (deepest?.view === source && !event.touch) this.#cascade.select(deepest, -1);
      return false;
    }
    if (event.touch && hit.panel.scrolls && this.#dragRows(hit, event)) return true;
    if (event.type === 'up') this.#release(hit);
    else this.#point(hit, event.type === 'down');
    return true;
  }

  /** Ends any wait for a submenu, and any scrolling. */
  stop(): void {
    this.#cancelWait?.();
    this.#awaited = undefined;
  }

  #locate(source: View, { x, y }: Point): Hit<Entry> | undefined {
    const origin = source.locationOnScreen();
    for (const panel of this.#cascade.panels.toReversed()) {
      const { view } = panel;
      const corner = view.locationOnScreen();
      const point = { x: x + origin.x - corner.x, y: y + origin.y - corner.y };
      if (contains({ x: 0, y: 0, width: view.width, height: view.height }, point)) return { panel, point };
    }
    return undefined;
  }

  #point({ panel, point }: Hit<Entry>, pressed: boolean): void {
    const cascade = this.#cascade;
    const row = panel.rowAt(point);
    const arrow = panel.arrowAt(point);
    this.#armed = true;
    if (!pressed && !arrow && this.#awaited?.panel === panel && this.#awaited.row === row) return;
    this.stop();
    const settle = (): void => {
      cascade.select(panel, row);
      cascade.expand(panel);
    };
    if (arrow) this.#keepScrolling(panel, arrow);
    else if (pressed) settle();
    else {
      // An open submenu stays for a moment, so that the pointer can cut across other rows on its way there.
      if (panel === cascade.panels.at(-1)) cascade.select(panel, row);
      this.#awaited = { panel, row };
      this.#cancelWait = this.#clock.after(SUBMENU_DELAY, settle);
    }
  }

  #release({ panel, point }: Hit<Entry>): void {
    const row = panel.rowAt(point);
    this.stop();
    if (!this.#armed || row < 0) return;
    this.#cascade.select(panel, row);
    if (hasSubmenu(panel.selectedEntry)) this.#cascade.expand(panel);
    else this.#cascade.activate(panel);
  }

  #keepScrolling(panel: MenuPanel<Entry>, direction: 1 | -1): void {
    this.#cascade.select(panel, -1);
    if (!panel.scrollBy(direction * SCROLL_STEP)) return;
    this.#cancelWait = this.#clock.after(SCROLL_INTERVAL, () => this.#keepScrolling(panel, direction));
  }

  /** Scrolls the rows with a finger. Gives whether the event was part of that. */
  #dragRows({ panel, point }: Hit<Entry>, { type }: PointerInput): boolean {
    if (type === 'down') this.#finger = { y: point.y, dragging: false };
    const finger = this.#finger;
    if (!finger) return false;
    finger.dragging ||= Math.abs(point.y - finger.y) > TAP_SLOP;
    if (!finger.dragging) return false;
    this.stop();
    this.#cascade.select(panel, -1);
    panel.scrollBy(finger.y - point.y);
    finger.y = point.y;
    return true;
  }
}
