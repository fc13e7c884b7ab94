import type { Rectangle } from '../../graphics/types.ts';
import type { Cancel } from '../api/context.ts';
import { addElement, ShadowStyle, setPixels } from '../dom.ts';
import { sameOriginWindows, watchFrames } from '../frames.ts';
import { placeClear } from './placement.ts';
import { FLOATING_CSS, type Floating, LAYOUT_EVENT, type Screen } from './screen.ts';

const STYLE = new ShadowStyle(
  `${FLOATING_CSS}.strip{position:absolute;box-sizing:border-box;width:max-content;max-width:min(480px,100vw);` +
    'padding:2px 6px;border:1px solid gray;font:12px/16px Arial,sans-serif;color:#000;pointer-events:none}' +
    '[role=status]{max-width:min(720px,100vw);background:#eee;white-space:pre;overflow:hidden;text-overflow:ellipsis}' +
    '[role=alert]{padding-right:26px;background:#ffffe1;white-space:pre-line;overflow-wrap:anywhere}' +
    'a,button{pointer-events:auto}' +
    'button{position:absolute;top:0;right:0;width:24px;height:20px;padding:0;border:0;background:none;cursor:pointer}',
);

/** A line or two of text on the screen. It keeps clear of applets, and clicks pass through it. */
export class Strip {
  readonly element: HTMLElement;
  readonly #floating: Floating;
  readonly #unwatch: Cancel;
  readonly #screen: Screen;
  readonly #role: 'status' | 'alert';
  readonly #subject: Element | undefined;

  /** An alert stands next to its `subject`, and has a button that closes it. */
  constructor(screen: Screen, role: 'status' | 'alert', subject?: Element) {
    this.#screen = screen;
    this.#role = role;
    this.#subject = subject;
    this.#floating = screen.add(`rebrew-${role}`, STYLE);
    this.element = addElement(this.#floating.root, 'div', 'strip');
    this.element.role = role;
    this.#unwatch = watchFrames(['scroll', 'resize', 'load', LAYOUT_EVENT], () => this.place());
    if (role === 'alert') {
      const button = addElement(this.element, 'button', '', '\u00d7');
      button.ariaLabel = 'Dismiss';
      button.onclick = () => this.close();
    }
  }

  get isOpen(): boolean {
    return this.#floating.host.isConnected;
  }

  /** Call this after changing the text. */
  place(): void {
    const { element } = this;
    const screen = this.#screen;
    const size = { width: element.offsetWidth + 1, height: element.offsetHeight };
    const room = screen.size();
    const clear = placeClear(size, this.#obstacles(), room, this.#subject && screen.boxOf(this.#subject, true));
    // Where applets fill the screen, a status is left to screen readers. An alert matters more than what it covers.
    element.style.opacity = clear || this.#role === 'alert' ? '' : '0';
    setPixels(element, { left: clear?.x ?? 0, top: clear?.y ?? room.height - size.height });
  }

  close(): void {
    this.#unwatch();
    this.#screen.remove(this.#floating);
  }

  #obstacles(): Rectangle[] {
    const screen = this.#screen;
    const applets = sameOriginWindows().flatMap((frame) => [...frame.document.querySelectorAll('[data-rebrew-state]')]);
    const floating = [...screen.document.querySelectorAll('rebrew-alert, rebrew-popup, rebrew-window')]
      .filter((host) => host !== this.#floating.host)
      .flatMap((host) => host.shadowRoot?.firstElementChild ?? []);
    return [...applets, ...floating].map((element) => screen.boxOf(element, true));
  }
}
