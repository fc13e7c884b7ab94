import { RebrewError } from '../errors.ts';
import { isPageType, typeByName } from './media-types.ts';

/** The folder that an address names, or in which the page that it names lies. Ends in `/`, and has no password. */
export function folderOf({ origin, pathname }: URL, namesPage: boolean): string {
  return origin + (namesPage ? pathname.replace(/[^/]*$/, '') : pathname.replace(/\/?$/, '/'));
}

/** Reads `--origin` as people write it: the scheme and the last slash may be left out, and a home page's name added. */
export function parseOrigin(text: string): string {
  const address = text.includes('://') ? text.trim() : `http://${text.trim()}`;
  const url = URL.canParse(address) && !/^[/.]/.test(text) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new RebrewError('ORIGIN_INVALID', text);
  return folderOf(url, isPageType(typeByName(url.pathname) ?? ''));
}
