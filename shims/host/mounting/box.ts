import type { Embedding } from '../../embedding/embedding.ts';
import type { Point, Size } from '../../graphics/types.ts';
import { FAULTS, type FaultCode } from '../api/faults.ts';
import { addElement, detach, ShadowStyle } from '../dom.ts';
import { LAYOUT_EVENT } from '../screen/screen.ts';
import { VIEW_CSS } from '../view/pixel-view.ts';
import { dropCopiedView, hideFallback, VIEW_TAG } from './markup.ts';
import { DEFAULT_SIZE, type PageStyle } from './page-style.ts';

const STYLE = new ShadowStyle(
  `${VIEW_CSS}:host(:not([beside])){inset:0!important}` +
    ':host{position:absolute!important;overflow:clip!important;pointer-events:inherit!important}' +
    '.notice{position:absolute;inset:0;overflow:auto;container-type:size;background:#ffffe1;color:#000;' +
    'outline:1px solid gray;outline-offset:-1px;font:12px/15px Arial,sans-serif;overflow-wrap:anywhere;' +
    'scrollbar-width:thin}p{margin:6px 8px}p>*{display:block;margin-bottom:4px}' +
    '@container (height<90px) or (width<160px){p{margin:2px 3px;font-size:10px;line-height:12px}' +
    'p>*{display:inline;margin-right:4px}}',
);

const JAVA_TYPE = 'application/x-java-applet';
/** An anchor's name counts only outside the shadow root, so these are set on the host. */
const OVER_ANCHOR = 'all:initial;left:anchor(left);top:anchor(top);width:anchor-size(width);height:anchor-size(height)';
/** Layout is exact to this part of a pixel, and zooming rounds it a little further. */
const SUBPIXELS = 64;
const LAYOUT_ERROR = 0.05;

/** The author's element as a box of the right size, with our own element in it. */
export class Box {
  readonly root: ShadowRoot;
  readonly host: HTMLElement;
  readonly #observer: ResizeObserver;
  #nudge: Point = { x: 0, y: 0 };
  readonly #element: HTMLElement;
  #embedding: Embedding;
  readonly #style: PageStyle;

  constructor(element: HTMLElement, embedding: Embedding, style: PageStyle, onResize: (size: Size) => void) {
    this.#element = element;
    this.#embedding = embedding;
    this.#style = style;
    ({ host: this.host, root: this.root } = STYLE.attach(VIEW_TAG, document));
    // With no type, an <embed> has no box, and an <object> shows its DATA in place of its children.
    if (element.matches(':is(embed,object[data]):not([type])')) element.setAttribute('type', JAVA_TYPE);
    dropCopiedView(element);
    this.shape(embedding);
    this.furnish();
    this.#observer = new ResizeObserver(() => {
      this.snap();
      onResize(this.size());
      document.dispatchEvent(new CustomEvent(LAYOUT_EVENT));
    });
    // Nothing tells of a move, but one seldom comes without a change in the size of these.
    for (const watched of [element, element.parentElement, document.body]) if (watched) this.#observer.observe(watched);
  }

  shape(embedding: Embedding): void {
    this.#embedding = embedding;
    const anchor = this.#style.shape(this.#element, embedding, this.#nudge);
    if (anchor) this.host.style.cssText = `${OVER_ANCHOR};position-anchor:${anchor}`;
  }

  /** Puts our element in its place, at first and after the page has changed the author's. */
  furnish(): void {
    const { host } = this;
    const element = this.#element;
    // An <embed> shows no children, so ours follows it and is laid over it.
    if (element.localName === 'embed') {
      host.setAttribute('beside', '');
      if (element.nextSibling !== host) element.parentNode?.insertBefore(host, element.nextSibling);
      return;
    }
    hideFallback(element);
    if (host.parentNode !== element) element.appendChild(host);
  }

  /** Puts the box on the whole pixels where it is painted, as a plug-in's was. Centring leaves it between two. */
  snap(): void {
    const element = this.#element;
    const nudge = this.#nudge;
    if (!nudge.x && !nudge.y && getComputedStyle(element).position !== 'static') return;
    const corner = element.getBoundingClientRect();
    const toWhole = (position: number): number => Math.round((Math.round(position) - position) * SUBPIXELS) / SUBPIXELS;
    const page = document.documentElement.getBoundingClientRect();
    const x = toWhole(corner.x - page.x - nudge.x);
    const y = toWhole(corner.y - page.y - nudge.y);
    if (element.getClientRects().length === 0 || (x === nudge.x && y === nudge.y)) return;
    this.#nudge = { x, y };
    this.shape(this.#embedding);
  }

  /** As laid out, or as the tag says while the page hides it. */
  size(): Size {
    const laidOut = this.#element.getClientRects().length > 0 ? getComputedStyle(this.host) : undefined;
    const along = (side: keyof Size): number => {
      if (laidOut) return Math.floor(parseFloat(laidOut[side]) + LAYOUT_ERROR);
      const length = this.#embedding[side];
      return length?.unit === 'px' ? length.value : DEFAULT_SIZE[side];
    };
    return { width: along('width'), height: along('height') };
  }

  /** A box too small for the text still has it as its tooltip. */
  showNotice(code: FaultCode, message: string): void {
    const { cause, remedy } = FAULTS[code];
    this.root.replaceChildren();
    const notice = addElement(this.root, 'div', 'notice');
    notice.role = 'note';
    notice.title = `${cause}.\n${message}\n${remedy}`;
    const text = addElement(notice, 'p');
    addElement(text, 'b', '', `${cause}.`);
    addElement(text, 'span', '', ` ${message} `);
    addElement(text, 'span', '', remedy);
  }

  remove(): void {
    this.#observer.disconnect();
    detach(this.host);
  }
}
