import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { byteOrderMarkOf } from './charset.ts';
import { OldLinks } from './old-links.ts';
import { pageSource } from './page-source.ts';

/** Makes a style sheet's addresses on the old host lead into the archive. All other bytes stay, in any charset. */
export function rewriteStylesheet(bytes: Uint8Array, settings: HostSettings): Uint8Array {
  const sheet = pageSource(bytes, byteOrderMarkOf(bytes)?.charset ?? 'windows-1252');
  const links = OldLinks.in(sheet.text, settings);
  links?.styleSheet({ start: 0, end: sheet.text.length });
  return sheet.apply(links?.splices ?? []);
}
