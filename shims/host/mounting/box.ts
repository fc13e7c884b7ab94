import type { Embedding } from '../../embedding/embedding.ts';
import type { Size } from '../../graphics/types.ts';
import { FAULTS, type FaultCode } from '../api/faults.ts';
import { addElement, detach, ShadowStyle } from '../dom.ts';
import { VIEW_CSS } from '../view/pixel-view.ts';
import { dropCopiedView, hideFallback, VIEW_TAG } from './markup.ts';
import { DEFAULT_SIZE, type PageStyle } from './page-style.ts';

const STYLE = new ShadowStyle(
  `${VIEW_CSS}:host{position:absolute!important;inset:0!important;overflow:clip!important;pointer-events:inherit!important}` +
    ':host([beside]){position-anchor:var(--rebrew-anchor)!important;inset:anchor(top) auto auto anchor(left)!important;' +
    'width:anchor-size(width,0px)!important;height:anchor-size(height,0px)!important}' +
    '.notice{position:absolute;inset:0;overflow:auto;container-type:size;background:#ffffe1;color:#000;' +
    'outline:1px solid gray;outline-offset:-1px;font:12px/15px Arial,sans-serif;overflow-wrap:anywhere;scrollbar-width:thin}' +
    '.notice>*{display:block;margin:6px 8px}' +
    '@container (height<90px) or (width<160px){.notice>*{margin:1px 3px;font-size:10px;line-height:12px}}',
);

/** The author's element as a box of the right size, with our own element in it. */
export class Box {
  readonly root: ShadowRoot;
  private readonly host: HTMLElement;
  private readonly observer: ResizeObserver;

  constructor(
    private readonly element: HTMLElement,
    private embedding: Embedding,
    private readonly style: PageStyle,
    onResize: (size: Size) => void,
  ) {
    ({ host: this.host, root: this.root } = STYLE.attach(VIEW_TAG, document));
    dropCopiedView(element);
    this.shape(embedding);
    this.furnish();
    this.observer = new ResizeObserver(() => onResize(this.size()));
    this.observer.observe(element);
  }

  shape(embedding: Embedding): void {
    this.embedding = embedding;
    const anchor = this.style.shape(this.element, embedding);
    if (this.element.localName === 'embed') this.host.style.setProperty('--rebrew-anchor', anchor);
  }

  /** Puts our element in its place, at first and after the page has changed the author's. */
  furnish(): void {
    const { element, host } = this;
    // An <embed> shows no children, so ours follows it and is laid over it.
    if (element.localName === 'embed') {
      host.setAttribute('beside', '');
      if (element.nextSibling !== host) element.parentNode?.insertBefore(host, element.nextSibling);
      return;
    }
    hideFallback(element);
    if (host.parentNode !== element) element.appendChild(host);
  }

  /** As laid out, or as the tag says while the page hides it. */
  size(): Size {
    const { element } = this;
    if (element.getClientRects().length > 0) return { width: element.clientWidth, height: element.clientHeight };
    const stated = (side: keyof Size): number => {
      const length = this.embedding[side];
      return length?.unit === 'px' ? length.value : DEFAULT_SIZE[side];
    };
    return { width: stated('width'), height: stated('height') };
  }

  /** A box too small for the text still has it as its tooltip. */
  showNotice(code: FaultCode, message: string): void {
    const { cause, remedy } = FAULTS[code];
    this.root.replaceChildren();
    const notice = addElement(this.root, 'div', 'notice');
    notice.role = 'note';
    notice.title = `${cause}.\n${message}\n${remedy}`;
    addElement(notice, 'b', '', cause);
    addElement(notice, 'span', '', message);
    addElement(notice, 'span', '', remedy);
  }

  remove(): void {
    this.observer.disconnect();
    detach(this.host);
  }
}
