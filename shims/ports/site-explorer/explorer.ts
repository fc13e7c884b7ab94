import type { Point } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { PointerInput } from '../../host/api/view.ts';
import { Hint, paintHint } from '../../widgets/hint.ts';
import { ScrollGestures } from '../../widgets/scrollbar/scroll-gestures.ts';
import { TreeAccess } from '../../widgets/tree/tree-access.ts';
import { ButtonColumn } from './button-column.ts';
import { Menu, type Row } from './menu.ts';
import { MenuLayout } from './menu-layout.ts';
import { paintBackground, paintMenu } from './paint.ts';
import type { Entry, Script } from './script.ts';
import type { Settings } from './settings.ts';

const HINT_TICKS = 3;
/** From the pointer down to its hint. */
const HINT_DROP = 20;
/** The original adds the scheme to any link with a w first and a dot fourth, so `wow.htm` was never a page. */
const BARE_HOST = /^w..\./;

/** The running applet: it ties the buttons, the menu and the hints to the visitor. */
export class Explorer {
  readonly #context: AppletContext;
  readonly #settings: Settings;
  readonly #script: Script;
  readonly #menus: Menu[] = [];
  readonly #buttons: ButtonColumn;
  readonly #layout: MenuLayout;
  readonly #hint: Hint;
  readonly #access: TreeAccess<Entry>;
  readonly #gestures: ScrollGestures;
  /** Where the mouse is, while it is over the applet. */
  #mouse: Point | undefined;
  #status = '';

  constructor(context: AppletContext, settings: Settings, script: Script) {
    const { view, clock } = context;
    const update = (): void => this.#update();
    const layout = new MenuLayout(settings, clock, () => this.#onScroll());
    this.#context = context;
    this.#settings = settings;
    this.#script = script;
    this.#layout = layout;
    this.#hint = new Hint(clock, HINT_TICKS * settings.tick, () => this.#paint());
    this.#buttons = new ButtonColumn(view, settings, script.buttons, {
      selected: (entry) => this.#onButton(entry),
      update,
    });
    this.#access = new TreeAccess<Entry>(view, clock, {
      model: () => this.#menu,
      viewport: () => ({ first: layout.lines.value, count: layout.lines.viewport }),
      boxOf: (_, index) => layout.boxOf(index),
      ariaOf: ({ node }) => ({ description: node.hint }),
      toggle: (row) => this.#press(row),
      activate: (row) => this.#activate(row),
      moved: (row, index) => this.#onKeyboardMove(row, index),
      update,
    });
    this.#gestures = new ScrollGestures(view, {
      area: () => layout.area,
      x: layout.columns,
      y: layout.lines,
      bars: layout.bars,
      onPointer: (event) => this.#onPointer(event),
    });
    view.onResize(update);
    view.onFocus(() => {
      if (!this.#access.focused && !this.#mouse) this.#explain(undefined);
    });
    this.#layOut(0);
    update();
  }

  stop(): void {
    for (const bar of this.#layout.bars) bar.release();
    this.#hover(undefined);
  }

  get #menu(): Menu {
    const index = this.#buttons.selected;
    this.#menus[index] ??= new Menu(this.#script.menus[index] ?? [], this.#settings.menu.autoClose);
    return this.#menus[index];
  }

  get #hovered(): Row | undefined {
    return this.#mouse && this.#layout.rowAt(this.#mouse);
  }

  #onPointer(event: PointerInput): void {
    if (event.type === 'down' && event.button === 0) this.#onPress(event);
    else if (event.type === 'leave' || event.type === 'cancel') this.#hover(undefined);
    else if (event.type === 'move' || event.type === 'enter') this.#hover(event);
  }

  #onPress(point: Point): void {
    const row = this.#layout.rowAt(point);
    this.#hint.hide();
    if (!row) {
      this.#buttons.at(point)?.activate();
      return;
    }
    this.#access.pointAt(row);
    this.#activate(row);
    this.#update();
  }

  #hover(point: Point | undefined): void {
    const before = this.#hovered;
    this.#mouse = point;
    const row = this.#hovered;
    this.#context.view.setCursor(row?.node.link ? 'pointer' : 'default');
    this.#explain(
      row?.node ?? (point && this.#buttons.at(point)?.entry),
      point && { x: point.x, y: point.y + HINT_DROP },
    );
    if (row !== before) this.#paint();
  }

  /** Gives an entry's status line now, and its hint after a rest. */
  #explain(entry: Entry | undefined, at: Point = { x: 0, y: 0 }): void {
    const { popup, status } = this.#settings.hints;
    const text = (status && entry?.[status]) ?? '';
    if (text !== this.#status) this.#context.showStatus(text);
    this.#status = text;
    this.#hint.schedule(popup ? entry?.hint : undefined, at);
  }

  #onScroll(): void {
    this.#explain(undefined);
    this.#update();
  }

  #onKeyboardMove(row: Row, index: number): void {
    this.#mouse = undefined;
    this.#layout.reveal(row, index);
    const { y, height } = this.#layout.boxOf(index);
    this.#explain(row.node, { x: this.#layout.leftOf(row) + this.#settings.icons.advance, y: y + height });
  }

  #onButton(entry: Entry): void {
    this.#settings.buttons.sound?.play();
    this.#layOut(0);
    this.#update();
    this.#follow(entry);
  }

  #press(row: Row): void {
    this.#menu.press(row);
    this.#layout.styleOf(row).sound?.play();
    this.#layOut();
  }

  #activate(row: Row): void {
    this.#press(row);
    this.#follow(row.node);
  }

  #follow({ link, target = this.#settings.target, label }: Entry): void {
    if (!link) return;
    const context = this.#context;
    const url = context.resolve(BARE_HOST.test(link) ? `http://${link}` : link, context.getDocumentBase());
    if (url) context.showDocument(url, target);
    else context.warn('BAD_DATA', `The link of "${label}", ${link}, is not an address.`);
  }

  #layOut(firstRow?: number): void {
    this.#layout.setRows(this.#menu.rows, firstRow);
    this.#gestures.refresh();
  }

  #update(): void {
    const name = this.#script.buttons[this.#buttons.selected]?.label ?? 'Contents';
    const children = [...this.#buttons.describe(), this.#access.describe(name, this.#layout.area)];
    this.#context.view.describe({ key: 'explorer', role: 'navigation', name: 'Site Explorer', children });
    this.#paint();
  }

  #paint(): void {
    const { view } = this.#context;
    const graphics = view.getGraphics();
    const settings = this.#settings;
    const focused = this.#access.focused;
    paintBackground(graphics, view, settings.background);
    this.#buttons.paint(graphics);
    paintMenu(graphics, { settings, layout: this.#layout, menu: this.#menu, hovered: this.#hovered, focused });
    if (!this.#hint.shown) return;
    // The original lets the pointer's hint run off the applet's foot.
    const room = { width: view.width, height: this.#mouse ? 2 * view.height : view.height };
    paintHint(graphics, this.#hint.shown, settings.hints, room);
  }
}
