import type { Pixmap } from '../../graphics/types.ts';

/** One row of a popup menu. `Entry` is the caller's own type, which comes back when the row is chosen. */
export interface MenuEntry<Entry> {
  readonly label: string;
  readonly separator?: boolean;
  readonly disabled?: boolean;
  /** True or false for a row that can be ticked; absent for any other. */
  readonly checked?: boolean;
  /** Shown at the right, such as `Ctrl+S`. The menu does not act on it. */
  readonly shortcut?: string;
  readonly icon?: Pixmap;
  /** Its submenu. */
  readonly children?: readonly Entry[];
}

export function isSelectable(entry: MenuEntry<unknown> | undefined): boolean {
  return entry !== undefined && !entry.separator && !entry.disabled;
}

export function hasSubmenu(entry: MenuEntry<unknown> | undefined): boolean {
  return Boolean(entry?.children?.length);
}
