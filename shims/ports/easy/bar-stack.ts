import type { Font, Point, Rectangle } from '../../graphics/types.ts';
import type { View } from '../../host/api/view.ts';
import { contains, drawFocusRing, fill } from '../../widgets/rectangle.ts';
import { ScrollRange } from '../../widgets/scrollbar/scroll-range.ts';
import { type Bar, type Cell, layOutBars, type Path, shifted } from './bar-layout.ts';
import { paintBars } from './bar-paint.ts';
import type { MenuData } from './menu-data.ts';

/** The applet has no setting for what lies behind its bars, so it has the browsers' grey. */
const BACKGROUND = 0xc0c0c0;

export interface MenuShape {
  readonly upward: boolean;
  readonly round: boolean;
}

export interface LoadedMenu {
  readonly menu: MenuData;
  readonly font: Font;
}

/** The bars that show, and the items that are highlighted in them. What does not fit the view scrolls. */
export class BarStack {
  readonly scroll: ScrollRange;
  readonly #view: View;
  readonly #shape: MenuShape;
  #loaded: LoadedMenu;
  #bars: readonly Bar[] = [];
  #highlighted: Path = [];
  #opened: Path = [];

  constructor(view: View, shape: MenuShape, loaded: LoadedMenu, onScroll: () => void) {
    this.scroll = new ScrollRange(onScroll);
    this.#view = view;
    this.#shape = shape;
    this.#loaded = loaded;
    this.layOut();
  }

  get bars(): readonly Bar[] {
    return this.#bars;
  }

  get highlighted(): Path {
    return this.#highlighted;
  }

  replaceMenu(loaded: LoadedMenu): void {
    this.#loaded = loaded;
    this.highlight([], false);
  }

  /** Highlights an item and those that lead to it. With `open`, its own bar shows too. */
  highlight(path: Path, open: boolean): void {
    this.#highlighted = path;
    this.#opened = open ? path : path.slice(0, -1);
    this.layOut();
  }

  layOut(): void {
    const { scroll } = this;
    const { upward } = this.#shape;
    const view = this.#view;
    const { bars, height } = layOutBars({ ...this.#loaded, view, upward }, this.#opened);
    this.#bars = bars;
    // Bars are added at the far end, and those that show must stay where they are.
    const keptFromBottom = height - view.height - (scroll.limit - scroll.value);
    scroll.setSizes(height, view.height, upward ? keptFromBottom : scroll.value);
  }

  cellOf(path: Path): Cell | undefined {
    const cell = this.#bars[path.length - 1]?.cells[path.at(-1) ?? 0];
    return cell?.path.every((index, level) => index === path[level]) ? cell : undefined;
  }

  cellAt(point: Point): Cell | undefined {
    const bar = this.#bars.find(({ box }) => contains(this.inView(box), point));
    return bar?.cells.find(({ box }) => contains(this.inView(box), point));
  }

  /** Whether the item's own bar shows. */
  isOpen({ path }: Cell): boolean {
    return this.cellOf([...path, 0]) !== undefined;
  }

  inView(box: Rectangle): Rectangle {
    return shifted(box, -this.scroll.value);
  }

  reveal(path: Path): void {
    const box = this.cellOf(path)?.box;
    if (box) this.scroll.reveal(box.y, box.height);
  }

  paint(focused: Cell | undefined): void {
    const { width, height } = this.#view;
    const graphics = this.#view.getGraphics();
    fill(graphics, { x: 0, y: 0, width, height }, BACKGROUND);
    graphics.translate(0, -this.scroll.value);
    graphics.font = this.#loaded.font;
    paintBars(graphics, this.#bars, this.#highlighted, { ...this.#shape, palette: this.#loaded.menu.palette });
    if (focused) drawFocusRing(graphics, focused.box);
  }
}
