import type { KeyInput, PointerInput } from '../../host/api/view.ts';
import { Cascade, type MenuHost, type MenuOptions } from './cascade.ts';
import { MenuCursor, stepFrom } from './menu-cursor.ts';
import { hasSubmenu, type MenuEntry } from './menu-entry.ts';
import type { MenuPanel } from './menu-panel.ts';
import { MenuPointer } from './menu-pointer.ts';

/**
 * The system's cascading popup menu, over all frames. It is open from construction until it is chosen from or closed.
 * Meanwhile its owner passes its own pointer and key events on to `pointer` and `key`.
 */
export class PopupMenu<Entry extends MenuEntry<Entry>> {
  readonly #options: MenuOptions<Entry>;
  readonly #cascade: Cascade<Entry>;
  readonly #pointer: MenuPointer<Entry>;
  readonly #cursor: MenuCursor;

  constructor(host: MenuHost, options: MenuOptions<Entry>) {
    const onClose = (byVisitor: boolean): void => {
      this.#pointer.stop();
      options.onClose(byVisitor);
    };
    this.#options = options;
    this.#cursor = new MenuCursor(host.clock);
    this.#cascade = new Cascade(host, { ...options, onClose }, (panel) => this.#listenTo(panel));
    this.#pointer = new MenuPointer(this.#cascade, host.clock);
  }

  /** Selects an entry and moves the keyboard focus to it: for a menu that a key or a screen reader opened. */
  focus(entry: 'first' | 'last' | Entry): void {
    const [panel] = this.#cascade.panels;
    if (!panel) return;
    const { entries } = panel;
    const end = entry === 'last' ? -1 : 1;
    this.#cascade.focus(panel, typeof entry === 'string' ? stepFrom(entries, -1, end) : entries.indexOf(entry));
  }

  /** Takes a pointer event of the owner's view. Gives whether the pointer is on the menu, having been dragged there. */
  pointer(event: PointerInput): boolean {
    return this.#pointer.handle(this.#options.owner, event);
  }

  /** Gives whether the key was used. */
  key({ type, key, control, alt, meta }: KeyInput): boolean {
    const cascade = this.#cascade;
    const panel = cascade.panels.at(-1);
    if (!panel || type !== 'down' || control || alt || meta) return false;
    this.#pointer.stop();
    const row = this.#rowFor(key, panel);
    if (row !== undefined) cascade.focus(panel, row);
    else if (key === 'Enter' || key === ' ') cascade.activate(panel);
    else if (key === 'ArrowRight') this.#goDeeper(panel);
    else if (key === 'ArrowLeft' || key === 'Escape') this.#goBack(key === 'Escape');
    else {
      // The owner takes the focus back, and the browser moves it on from there.
      if (key === 'Tab') cascade.close(true);
      return false;
    }
    return true;
  }

  close(): void {
    this.#cascade.close(false);
  }

  #listenTo(panel: MenuPanel<Entry>): void {
    const { view } = panel;
    view.onPointer((event) => this.#pointer.handle(view, event));
    view.onKey((event) => this.key(event));
    view.onWheel(({ deltaY }) => {
      if (panel.scrollBy(deltaY)) this.#cascade.collapse(panel);
      return true;
    });
  }

  #rowFor(key: string, { entries, selected, pageLength }: MenuPanel<Entry>): number | undefined {
    const jump = this.#cursor.jump(key, entries, selected);
    if (key === 'ArrowDown') return stepFrom(entries, selected, 1);
    if (key === 'ArrowUp') return stepFrom(entries, selected, -1);
    if (key === 'PageDown') return stepFrom(entries, Math.min(entries.length, selected + pageLength + 1), -1);
    if (key === 'PageUp') return stepFrom(entries, Math.max(-1, selected - pageLength - 1), 1);
    return jump;
  }

  #goDeeper(panel: MenuPanel<Entry>): void {
    if (hasSubmenu(panel.selectedEntry)) this.#cascade.activate(panel);
    else this.#options.onSideways?.(1);
  }

  #goBack(escaping: boolean): void {
    const cascade = this.#cascade;
    const parent = cascade.panels.at(-2);
    if (parent) {
      parent.focus();
      cascade.collapse(parent);
    } else if (escaping || this.#options.side === 'right') cascade.close(true);
    else this.#options.onSideways?.(-1);
  }
}
