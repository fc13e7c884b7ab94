import type { Pixmap, Point } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { AccessibleNode, KeyInput, PointerInput } from '../../host/api/view.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { labelSize, paintLabel } from '../../widgets/controls/label.ts';
import { MovingPicture } from '../../widgets/moving-picture.ts';
import { contains, drawBevel, drawFocusRing, inset } from '../../widgets/rectangle.ts';
import { ScrollGestures } from '../../widgets/scrollbar/scroll-gestures.ts';
import { Canvas, type CanvasContent } from './canvas.ts';
import type { Card, Deck } from './deck.ts';
import { Panels } from './panels.ts';
import type { Look } from './settings.ts';

/** What "Change view" goes through, on a slide that has both a picture and text. */
const NEXT_MODE = { both: 'picture', picture: 'text', text: 'both' } as const;
const CENTRED_LAYOUT = 21;
const LINK_KEY = 'link';
const TEXT_KEY = 'text';

export interface ViewerOptions {
  readonly look: Look;
  readonly defaultTarget: string | undefined;
  /** The data on show, which a script may change. */
  readonly deck: () => Deck;
}

/** Shows a deck, and takes the visitor's input. */
export class Viewer {
  readonly #context: AppletContext;
  readonly #options: ViewerOptions;
  readonly #canvas: Canvas;
  readonly #controls: ControlSet;
  readonly #gestures: ScrollGestures;
  readonly #picture: MovingPicture;
  #panels: Panels;
  #card: Card | undefined;
  #mode: keyof typeof NEXT_MODE = 'both';
  #pointer: Point | undefined;
  #status = '';

  constructor(context: AppletContext, options: ViewerOptions) {
    const { view, clock } = context;
    const refresh = (): void => this.refresh();
    this.#context = context;
    this.#options = options;
    this.#panels = new Panels(options.look, view);
    this.#canvas = new Canvas(options.look, clock, refresh);
    this.#picture = new MovingPicture(clock, refresh);
    this.#controls = new ControlSet(view, () => [...this.#link(), ...this.#buttons()], refresh);
    this.#gestures = new ScrollGestures(view, {
      area: () => this.#canvas.box,
      y: this.#canvas.range,
      bars: [this.#canvas.scrollbar],
      onPointer: (event) => this.#onPointer(event),
    });
    view.onKey((event) => this.#onKey(event));
    view.onResize(() => {
      this.#panels = new Panels(options.look, view);
      refresh();
    });
  }

  setRunning(running: boolean): void {
    this.#picture.setRunning(running);
    if (!running) this.#canvas.scrollbar.release();
  }

  refresh(): void {
    const { card, picture } = this.#options.deck();
    this.#picture.show(picture);
    this.#canvas.layOut(this.#panels.canvas, this.#content(), card !== this.#card);
    this.#card = card;
    this.#gestures.refresh();
    this.#paint();
    this.#showLinkUnderPointer();
    this.#context.view.describe({ key: 'show', role: 'group', name: 'Slide show', children: this.#describe() });
  }

  #hasTwoViews(): boolean {
    const { card } = this.#options.deck();
    return card.pictureUrl !== undefined && card.text !== '';
  }

  #content(): CanvasContent {
    const { card, isWaiting } = this.#options.deck();
    const mode = this.#hasTwoViews() ? this.#mode : 'both';
    const layout = card.layout ?? this.#options.look.canvas.layout;
    const picture = this.#picture.pixmap ?? (card.pictureUrl && this.#standIn(isWaiting));
    if (mode === 'picture') return { picture, text: '', layout: CENTRED_LAYOUT };
    return { picture: mode === 'text' ? undefined : picture, text: card.text, layout };
  }

  /** Takes a picture's place, so that the slide is not blank and its link can still be followed. */
  #standIn(isWaiting: boolean): Pixmap {
    const { font, textColor } = this.#options.look.canvas;
    const words = isWaiting ? 'Loading picture' : 'Picture missing';
    const box = { x: 0, y: 0, ...labelSize(font, words) };
    const surface = this.#context.createSurface(box.width, box.height, false);
    const graphics = Object.assign(surface.getGraphics(), { font });
    drawBevel(graphics, box, textColor, textColor);
    paintLabel(graphics, box, words, 'center', { foreground: textColor });
    return surface;
  }

  #buttons(): Control[] {
    const deck = this.#options.deck();
    const buttons: [label: string, enabled: boolean, activate: () => void][] = [
      ['Change view', this.#hasTwoViews(), () => this.#changeView()],
      ['Previous', deck.canStep(-1), () => deck.step(-1)],
      ['Next', deck.canStep(1), () => deck.step(1)],
      ['Stop load', deck.pictures.progress !== undefined, () => deck.pictures.halt()],
    ];
    return buttons.map(([label, enabled, activate], index) => {
      const box = this.#panels.buttonBox(index);
      return { key: label, role: 'button', label, box, disabled: !enabled, activate };
    });
  }

  /** The picture, if it is a link. */
  #link(): Control[] {
    const { linkUrl, link = '', target = this.#options.defaultTarget, caption } = this.#options.deck().card;
    const box = this.#canvas.pictureBox;
    if (!linkUrl || !box) return [];
    const activate = (): void => this.#context.showDocument(linkUrl, target);
    return [{ key: LINK_KEY, role: 'link', label: caption || link, box, activate }];
  }

  #changeView(): void {
    this.#mode = NEXT_MODE[this.#mode];
    this.#card = undefined;
    this.refresh();
  }

  #controlAt(point: Point | undefined): Control | undefined {
    return point && [...this.#link(), ...this.#buttons()].find(({ box }) => contains(box, point));
  }

  #onPointer(event: PointerInput): void {
    const before = this.#controlAt(this.#pointer)?.key;
    this.#pointer = event.type === 'leave' || event.touch ? undefined : event;
    this.#controls.pointer(event);
    if (this.#controlAt(this.#pointer)?.key !== before) this.refresh();
  }

  #onKey({ type, key, control, alt, meta }: KeyInput): boolean {
    if (type !== 'down' || control || alt || meta) return false;
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return this.#canvas.scrollByKey(key);
    const onSlide = this.#controls.showsFocus(LINK_KEY) || this.#controls.showsFocus(TEXT_KEY);
    const button = key === 'ArrowLeft' ? 'Previous' : 'Next';
    // The next slide may have no link or text to hold the focus.
    if (onSlide) this.#context.view.focus(button);
    this.#options.deck().step(button === 'Next' ? 1 : -1);
    return true;
  }

  #showLinkUnderPointer(): void {
    const over = this.#controlAt(this.#pointer)?.key === LINK_KEY;
    const status = (over && this.#options.deck().card.linkUrl?.href) || '';
    this.#context.view.setCursor(over ? 'pointer' : 'default');
    if (status !== this.#status) this.#context.showStatus(status);
    this.#status = status;
  }

  /** For the button under the pointer, or else the one with the keyboard focus. */
  #hint(buttons: readonly Control[]): string {
    const { hints } = this.#options.look;
    const key = this.#controlAt(this.#pointer)?.key;
    const index = buttons.findIndex((button) => (key ? button.key === key : this.#controls.showsFocus(button.key)));
    return (hints && (hints[index] || buttons[index]?.label)) ?? '';
  }

  #paint(): void {
    const graphics = this.#context.view.getGraphics();
    const { card, pictures } = this.#options.deck();
    const buttons = this.#buttons();
    const { pictureBox, box } = this.#canvas;
    this.#canvas.paint(graphics);
    this.#panels.paint(graphics, card.caption, this.#hint(buttons), pictures.progress);
    for (const [index, button] of buttons.entries()) {
      this.#panels.paintButton(graphics, index, this.#controls.stateOf(button));
    }
    if (pictureBox && this.#controls.showsFocus(LINK_KEY)) drawFocusRing(graphics, pictureBox);
    if (this.#controls.showsFocus(TEXT_KEY)) drawFocusRing(graphics, inset(box, 1));
  }

  #describe(): AccessibleNode[] {
    const { card, position, pictures } = this.#options.deck();
    const { pictureBox, textBox, range } = this.#canvas;
    const { progress } = pictures;
    const heading = `${card.caption || 'Slide'} (${position})`;
    const nodes: AccessibleNode[] = [{ key: 'caption', role: 'status', text: heading, box: this.#panels.caption }];
    if (pictureBox && !card.linkUrl) {
      nodes.push({ key: 'picture', role: 'img', name: card.caption || card.picture || '', box: pictureBox });
    }
    if (card.text) {
      const tabIndex = range.limit > 0 ? 0 : -1;
      nodes.push({ key: TEXT_KEY, role: 'document', text: card.text, box: textBox, tabIndex });
    }
    nodes.push(...this.#controls.describe());
    if (progress !== undefined) {
      const aria = { valuenow: Math.round(progress * 100) };
      nodes.push({ key: 'progress', role: 'progressbar', name: 'Pictures', box: this.#panels.progressBox, aria });
    }
    return nodes;
  }
}
