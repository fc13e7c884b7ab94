import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { servedPath } from './served-path.ts';

/** What opens an address in CSS, then an absolute address up to the first character that may end it or be escaped. */
const ABSOLUTE_ADDRESS = /(url\(\s*["']?|@import\s*["'])((?:https?:)?\/\/[^\s"'()\\\x80-\xff]+)/gi;

/** Makes a style sheet's addresses on the old host lead into the archive. All other bytes stay, in any charset. */
export function rewriteStylesheet(bytes: Uint8Array, settings: HostSettings): Uint8Array {
  const source = Buffer.from(bytes).toString('latin1');
  const text = source.replace(ABSOLUTE_ADDRESS, (whole, opening: string, address: string) => {
    const path = servedPath(address, settings);
    return path === undefined ? whole : opening + path;
  });
  return Buffer.from(text, 'latin1');
}
