import { addElement, detach } from '../dom.ts';
import type { Screen } from './screen.ts';
import { Strip } from './strip.ts';

/** Browsers kept a status until the pointer crossed a link. Ours lies over the page, so it goes sooner. */
const STATUS_MILLISECONDS = 8000;
const MAX_WARNINGS_SHOWN = 3;

/** What one applet tells the visitor outside its box. */
export class Messages {
  #status: Strip | undefined;
  #statusTimer = 0;
  #warnings: Strip | undefined;
  #warned = 0;
  #link: Strip | undefined;
  readonly #screen: Screen;
  readonly #applet: Element;

  constructor(screen: Screen, applet: Element) {
    this.#screen = screen;
    this.#applet = applet;
  }

  /** All applets in all frames share one status bar: the last to speak has it. */
  showStatus(text: string): void {
    clearTimeout(this.#statusTimer);
    if (!this.#status?.isOpen || !text.trim()) {
      this.#status?.close();
      this.#status = undefined;
      for (const other of this.#screen.document.querySelectorAll('rebrew-status')) detach(other);
      if (!text.trim()) return;
      this.#status = new Strip(this.#screen, 'status');
    }
    if (this.#status.element.textContent !== text) {
      this.#status.element.textContent = text;
      this.#status.place();
    }
    this.#statusTimer = setTimeout(() => this.#status?.close(), STATUS_MILLISECONDS);
  }

  /** Once the visitor has dismissed an applet's warnings, no more are shown. */
  warn(message: string): void {
    this.#warnings ??= new Strip(this.#screen, 'alert', this.#applet);
    this.#warned++;
    if (this.#warned > MAX_WARNINGS_SHOWN + 1) return;
    const text = this.#warned > MAX_WARNINGS_SHOWN ? "The browser's console has more." : message;
    addElement(this.#warnings.element, 'div', '', text);
    this.#warnings.place();
  }

  offerLink(url: URL, target: string): void {
    this.#link?.close();
    const strip = new Strip(this.#screen, 'alert', this.#applet);
    addElement(strip.element, 'span', '', 'The browser blocked a new window. ');
    const link = addElement(strip.element, 'a', '', `Open ${url.href}`);
    link.href = url.href;
    link.target = target;
    link.onclick = () => setTimeout(() => strip.close());
    strip.place();
    this.#link = strip;
  }

  close(): void {
    clearTimeout(this.#statusTimer);
    for (const strip of [this.#status, this.#warnings, this.#link]) strip?.close();
  }
}
