import type { Pixmap } from '../../../graphics/types.ts';

/** One `{...}` of a menu. Page scripts can change its text, link and target. */
export interface MenuItem {
  /** As written, outer spaces included: authors padded their buttons with them. A backslash starts a new line. */
  text: string;
  link: string | undefined;
  target: string;
  /** Its icon, or apImageMenu's three states. */
  readonly pictures: readonly (string | undefined)[];
  readonly children: MenuItem[];
  /** For messages: the file or parameter, and the line. */
  readonly origin: string;
}

/** Stands for "none" in any field. */
export const NONE = '_';

const SCRIPT_LINK = /^javascript:/i;

export function isSeparator({ text }: MenuItem): boolean {
  return text.trim() === '-';
}

export function isScript(link: string): boolean {
  return SCRIPT_LINK.test(link);
}

export function isDisabled({ link, target, children }: MenuItem): boolean {
  return target === NONE && children.length === 0 && !isScript(link ?? '');
}

export function linesOf({ text }: MenuItem): string[] {
  return text === NONE ? [''] : text.split('\\');
}

/** On one line. */
export function labelOf(item: MenuItem): string {
  return linesOf(item).join(' ');
}

/** What a screen reader calls it. A button that is all picture goes by its link, or else by the picture's file. */
export function nameOf(item: MenuItem): string {
  const link = item.link && !isScript(item.link) ? item.link : undefined;
  return labelOf(item).trim() || (link ?? item.pictures[0] ?? (item.children.length ? 'More' : 'Blank'));
}

/** An item as popup menus and the shared menu keys take it. */
export interface ItemEntry {
  readonly item: MenuItem;
  readonly label: string;
  readonly separator: boolean;
  readonly disabled: boolean;
  readonly icon?: Pixmap;
  readonly children?: readonly ItemEntry[];
}

export function entryOf(item: MenuItem): ItemEntry {
  return { item, label: labelOf(item), separator: isSeparator(item), disabled: isDisabled(item) };
}
