import type { Font, Rectangle } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { View } from '../../host/api/view.ts';
import { stepFrom } from './menu-cursor.ts';
import { hasSubmenu, isSelectable, type MenuEntry } from './menu-entry.ts';
import { MENU_BORDER, type MenuColors, SYSTEM_MENU_COLORS } from './menu-look.ts';
import { MenuPanel, type PanelOptions } from './menu-panel.ts';

export type MenuHost = Pick<AppletContext, 'openPopup' | 'clock'>;

export interface MenuOptions<Entry> {
  /** The view that the menu drops from, and that `anchor` lies in. */
  readonly owner: View;
  /** For a menu at a point, an empty box there. */
  readonly anchor: Rectangle;
  readonly side: 'below' | 'right';
  readonly entries: readonly Entry[];
  /** For screen readers. */
  readonly name: string;
  readonly font: Font;
  readonly colors?: MenuColors;
  readonly minWidth?: number;
  /** Called after the menu has closed. */
  readonly onChoose: (entry: Entry) => void;
  /** Called once, however it closed. `byVisitor`: by a key or a choice, so the owner should take the focus back. */
  readonly onClose: (byVisitor: boolean) => void;
  /** An entry became the selected one. */
  readonly onSelect?: (entry: Entry) => void;
  /** Left or Right led out of the menu: a menu bar opens the neighbouring one. */
  readonly onSideways?: (direction: 1 | -1) => void;
}

type Placement<Entry> = Pick<PanelOptions<Entry>, 'owner' | 'anchor' | 'side' | 'entries' | 'name' | 'minWidth'>;

/** The panels that are open, from the first to the deepest, and what can be done to them. */
export class Cascade<Entry extends MenuEntry<Entry>> {
  readonly panels: MenuPanel<Entry>[] = [];
  readonly #host: MenuHost;
  readonly #options: MenuOptions<Entry>;
  readonly #onPanel: (panel: MenuPanel<Entry>) => void;

  /** `onPanel` is called with each panel as it opens. */
  constructor(host: MenuHost, options: MenuOptions<Entry>, onPanel: (panel: MenuPanel<Entry>) => void) {
    this.#host = host;
    this.#options = options;
    this.#onPanel = onPanel;
    this.#open({ minWidth: 0, ...options });
  }

  /** Selects a row, or none if it cannot be selected, and closes what was open beyond another row. */
  select(panel: MenuPanel<Entry>, index: number): void {
    const row = isSelectable(panel.entries[index]) ? index : -1;
    if (row === panel.selected) return;
    this.collapse(panel);
    panel.select(row);
    if (panel.selectedEntry) this.#options.onSelect?.(panel.selectedEntry);
  }

  /** Opens the selected row's submenu, unless it is open, and gives it. */
  expand(panel: MenuPanel<Entry>): MenuPanel<Entry> | undefined {
    const { selected, selectedEntry: entry } = panel;
    const depth = this.panels.indexOf(panel);
    if (depth < 0 || !entry?.children?.length) return undefined;
    panel.select(selected, true);
    // The first row of the submenu lines up with its parent.
    const row = panel.boxOf(selected);
    const anchor = { ...row, y: row.y - MENU_BORDER, height: row.height + 2 * MENU_BORDER };
    return (
      this.panels[depth + 1] ??
      this.#open({ owner: panel.view, anchor, side: 'right', entries: entry.children, name: entry.label, minWidth: 0 })
    );
  }

  /** Closes the panels beyond this one. */
  collapse(panel: MenuPanel<Entry>): void {
    this.#closeFrom(this.panels.indexOf(panel) + 1);
    panel.select(panel.selected);
  }

  /** Selects a row and moves the keyboard focus there. */
  focus(panel: MenuPanel<Entry>, index: number): void {
    this.select(panel, index);
    panel.focus();
  }

  /** Chooses the selected row, or moves the focus into its submenu. */
  activate(panel: MenuPanel<Entry>): void {
    const entry = panel.selectedEntry;
    if (!entry) return;
    if (!hasSubmenu(entry)) {
      this.close(true);
      this.#options.onChoose(entry);
      return;
    }
    const submenu = this.expand(panel);
    if (submenu) this.focus(submenu, stepFrom(submenu.entries, -1, 1));
  }

  close(byVisitor: boolean): void {
    if (this.panels.length === 0) return;
    this.#closeFrom(0);
    this.#options.onClose(byVisitor);
  }

  #closeFrom(depth: number): void {
    for (const panel of this.panels.splice(depth).reverse()) panel.close();
  }

  #open(placement: Placement<Entry>): MenuPanel<Entry> {
    const { font, colors = SYSTEM_MENU_COLORS } = this.#options;
    const panel: MenuPanel<Entry> = new MenuPanel(this.#host, {
      ...placement,
      font,
      colors,
      onDismiss: () => this.close(false),
      onActivate: (index) => {
        this.select(panel, index);
        this.activate(panel);
      },
    });
    this.panels.push(panel);
    this.#onPanel(panel);
    return panel;
  }
}
