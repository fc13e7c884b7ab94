import type { Font, Point } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { PointerInput } from '../../host/api/view.ts';
import { Hint, type HintLook, paintHint } from '../../widgets/hint.ts';
import { ScrollGestures } from '../../widgets/scrollbar/scroll-gestures.ts';
import { TreeAccess } from '../../widgets/tree/tree-access.ts';
import type { Config, NavNode } from './config.ts';
import { Layout, type Row } from './layout.ts';
import { paintTree } from './paint.ts';
import type { Pictures } from './pictures.ts';

const MICROHELP_COLORS = { background: 0xffff99, color: 0x000000 };
/** The manual's first example links to a host without naming a scheme. */
const BARE_HOST = /^www\./i;

export interface Loaded {
  readonly config: Config;
  readonly fileName: string;
  readonly font: Font;
  readonly microhelpFont: Font;
  readonly pictures: Pictures;
}

/** The running applet: selection, hovering and opening. */
export class Navigator {
  readonly #context: AppletContext;
  readonly #fileName: string;
  readonly #layout: Layout;
  readonly #hint: Hint;
  readonly #hintLook: HintLook;
  readonly #access: TreeAccess<NavNode>;
  readonly #gestures: ScrollGestures;
  #selected: Row | undefined;
  /** The node whose label the pointer or the keyboard is on. */
  #hovered: Row | undefined;
  #status = '';

  constructor(context: AppletContext, { config, fileName, font, microhelpFont, pictures }: Loaded) {
    const { view, clock } = context;
    const layout = new Layout(config, font, pictures, clock, () => {
      this.#hover(undefined);
      this.#update();
    });
    this.#context = context;
    this.#fileName = fileName;
    this.#layout = layout;
    this.#hint = new Hint(clock, config.options.microtime, () => this.#paint());
    this.#hintLook = { ...MICROHELP_COLORS, font: microhelpFont };
    this.#access = new TreeAccess<NavNode>(view, clock, {
      model: () => layout.model,
      viewport: () => layout.viewport(),
      boxOf: (row) => layout.labelBox(row),
      ariaOf: (row) => ({ selected: row === this.#selected, description: row.node.options.micro }),
      toggle: (row) => this.#toggle(row),
      activate: (row) => this.#activate(row),
      moved: (row) => {
        layout.reveal(row);
        this.#hover(row);
      },
      update: () => this.#update(),
    });
    this.#gestures = new ScrollGestures(view, {
      area: () => layout.area,
      x: layout.across,
      y: layout.down,
      bars: layout.bars,
      onPointer: (event) => this.#onPointer(event),
    });
    view.onFocus(({ focused }) => {
      if (!focused) this.#hover(undefined);
    });
    view.onResize(() => this.#rearrange());
    this.#rearrange();
  }

  /** The first node with this tag, which is its name unless it was given one; failing that, with this name. */
  find(name: string): Row | undefined {
    const { all } = this.#layout.model;
    return (
      all.find(({ node: { options } }) => (options.tag ?? options.name) === name) ??
      all.find(({ node: { options } }) => options.name === name)
    );
  }

  /** Selects a node and brings it into sight. */
  select(row: Row): void {
    this.#selected = row;
    this.#access.pointAt(row);
    this.#layout.model.reveal(row);
    this.#rearrange();
    this.#layout.reveal(row);
  }

  /** Selects a node and follows its link. */
  show(row: Row): void {
    const context = this.#context;
    const { url: link, target = this.#layout.options.target } = row.node.options;
    this.#selected = row;
    this.#hint.hide();
    if (!link) return;
    const url = this.#addressOf(row);
    if (url) context.showDocument(url, target.toLowerCase() === '_this' ? '_self' : target);
    else context.warn('BAD_DATA', `${this.#fileName}, line ${row.node.line}: the url ${link} is not an address.`);
  }

  stop(): void {
    for (const bar of this.#layout.bars) bar.release();
    this.#hover(undefined);
  }

  #addressOf(row: Row): URL | undefined {
    const link = row.node.options.url;
    if (!link) return undefined;
    return this.#context.resolve(BARE_HOST.test(link) ? `http://${link}` : link, this.#context.getDocumentBase());
  }

  #onPointer(event: PointerInput): void {
    if (event.type === 'down' && event.button === 0) this.#onPress(event, event.clicks);
    else if (event.type === 'leave' || event.type === 'cancel') this.#hover(undefined);
    else if (event.type === 'move' || event.type === 'enter') {
      const hit = this.#layout.hitAt(event);
      this.#hover(hit?.part === 'label' ? hit.row : undefined);
    }
  }

  #onPress(point: Point, clicks: number): void {
    const hit = this.#layout.hitAt(point);
    if (!hit) return;
    const { row, part } = hit;
    this.#access.pointAt(row);
    if (row.folder && (part === 'icon' || clicks === 2)) this.#toggle(row);
    else if (clicks !== 2 || row !== this.#selected) this.show(row);
    this.#update();
  }

  /** A screen reader on a touch screen has no other way to open a folder that has a link. */
  #activate(row: Row): void {
    const linked = Boolean(row.node.options.url);
    if (row.folder && !(linked && this.#layout.model.isOpen(row))) this.#toggle(row);
    if (linked || !row.folder) this.show(row);
  }

  #toggle(row: Row): void {
    const { model, options } = this.#layout;
    const opening = !model.isOpen(row);
    if (opening && options.autoclose) model.closeAll();
    model.reveal(row);
    model.setOpen(row, opening);
    this.#hover(undefined);
    this.#rearrange();
    // Closing the others may have moved it out of sight.
    if (options.autoclose) this.#layout.reveal(row);
  }

  #hover(row: Row | undefined): void {
    if (row === this.#hovered) return;
    const layout = this.#layout;
    const { url, micro, revealurl = layout.options.revealurl } = row?.node.options ?? {};
    const status = (row && revealurl && this.#addressOf(row)?.href) || '';
    const label = row && layout.labelBox(row);
    this.#hovered = row;
    if (status !== this.#status) this.#context.showStatus(status);
    this.#status = status;
    this.#context.view.setCursor(url ? 'pointer' : 'default');
    if (label) this.#hint.schedule(micro, { x: label.x, y: label.y + label.height + 1 });
    else this.#hint.hide();
    this.#paint();
  }

  #rearrange(): void {
    this.#layout.arrange(this.#context.view);
    this.#gestures.refresh();
    this.#update();
  }

  #update(): void {
    this.#context.view.describe(this.#access.describe('Contents', this.#layout.area));
    this.#paint();
  }

  #paint(): void {
    const { view } = this.#context;
    const graphics = view.getGraphics();
    const states = { selected: this.#selected, hovered: this.#hovered, focused: this.#access.focused };
    paintTree(graphics, view, this.#layout, states);
    if (this.#hint.shown) paintHint(graphics, this.#hint.shown, this.#hintLook, view);
  }
}
