import type { Rectangle, Size } from '../../graphics/types.ts';
import { detach, type ShadowStyle } from '../dom.ts';
import { parentOf, topmostWindow } from '../frames.ts';

/** For what floats on the screen: its host is a point at the corner, above all that a page can have. */
export const FLOATING_CSS =
  ':host{position:fixed!important;left:0!important;top:0!important;width:0!important;height:0!important;' +
  'z-index:var(--rebrew-order,2147483647)!important}' +
  '@media print{:host{display:none!important}}';

/** Raised on a window when one of its applets has got a box, or a new size. */
export const LAYOUT_EVENT = 'rebrew-layout';

export interface Floating {
  readonly host: HTMLElement;
  readonly root: ShadowRoot;
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** Where windows, popups and messages float: the topmost same-origin document, which may be a frameset. */
export class Screen {
  readonly #floating = new Set<HTMLElement>();

  get document(): Document {
    return topmostWindow().document;
  }

  /** Without the scroll bars. */
  size(): Size {
    const viewport = topmostWindow().visualViewport;
    if (!viewport) return { width: 0, height: 0 };
    return { width: Math.round(viewport.width * viewport.scale), height: Math.round(viewport.height * viewport.scale) };
  }

  /** An element's box on the screen. With `visibleOnly`, less what its frames cut off. */
  boxOf(element: Element, visibleOnly = false): Rectangle {
    const { x, y, width, height } = element.getBoundingClientRect();
    const frame = element.ownerDocument.defaultView;
    const holder = frame && parentOf(frame) && frame.frameElement;
    if (!holder) return { x, y, width, height };
    const outer = this.boxOf(holder);
    const { paddingLeft, paddingTop } = getComputedStyle(holder);
    const box = {
      x: x + outer.x + holder.clientLeft + parseFloat(paddingLeft),
      y: y + outer.y + holder.clientTop + parseFloat(paddingTop),
      width,
      height,
    };
    return visibleOnly ? intersection(box, this.boxOf(holder, true)) : box;
  }

  add(name: string, style: ShadowStyle): Floating {
    const floating = style.attach(name, this.document);
    this.document.documentElement.appendChild(floating.host);
    this.#floating.add(floating.host);
    return floating;
  }

  remove({ host }: Floating): void {
    this.#floating.delete(host);
    detach(host);
  }

  /** The screen may outlast this page, whose things must go with it, and come back with it. */
  setPageShown(shown: boolean): void {
    for (const host of this.#floating) {
      if (shown) host.ownerDocument.documentElement.appendChild(host);
      else detach(host);
    }
  }
}
