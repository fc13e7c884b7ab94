import mime from 'mime';
import { extensionOf, type Name } from './names.ts';

export const HTML = 'text/html';
export const STYLESHEET = 'text/css';
export const UNKNOWN_TYPE = 'application/octet-stream';
/** How much of a file's start `sniffType` looks at. */
export const SNIFF_BYTES = 1024;

/** Where the web of the 1990s differs from today's table, or is not in it. */
const PERIOD_TYPES: ReadonlyMap<string, string> = new Map([
  ['shtm', HTML],
  ['sht', HTML],
  ['stm', HTML],
  ['dhtml', HTML],
  ['class', 'application/java-vm'],
  ['ser', 'application/java-serialized-object'],
  ['java', 'text/plain'],
  ['properties', 'text/plain'],
  ['map', 'text/plain'],
  ['au', 'audio/basic'],
  ['ram', 'audio/x-pn-realaudio'],
  ['rpm', 'audio/x-pn-realaudio-plugin'],
  ['wrl', 'model/vrml'],
]);

/** Programs on the old server. What a crawler saved under such a name may be anything, and is mostly a page. */
const PROGRAM = /^(?:php\d?|phtml?|aspx?|jsp|jhtml|cfml?|cgi|pl|do|nsf|dll|exe)$/;
/** Endings that belong to a host name or an address, as in `about.me` or `links.com`, more often than to a type. */
const NO_TYPE = /^(?:com|org|me|old|bak)$/;

const SIGNATURES: readonly (readonly [start: string, type: string])[] = [
  ['GIF8', 'image/gif'],
  ['\xff\xd8\xff', 'image/jpeg'],
  ['\x89PNG', 'image/png'],
  ['%PDF-', 'application/pdf'],
  ['.snd', 'audio/basic'],
  ['\xca\xfe\xba\xbe', 'application/java-vm'],
  ['PK\x03\x04', 'application/zip'],
];

const PAGE_TAG =
  /<(?:!doctype\s+html|html|head|title|meta|body|frameset|applet|object|embed|script|style|table|center|font|div|img|h[1-6]|[bh]r|[abp])[\s>/]|^\s*<!--/i;

export function isPageType(type: string): boolean {
  return type === HTML || type === 'application/xhtml+xml';
}

/** The type that a name gives a file, without a charset; undefined where only the content can tell. */
export function typeByName(name: Name): string | undefined {
  const extension = extensionOf(name);
  if (PROGRAM.test(extension) || NO_TYPE.test(extension)) return undefined;
  return PERIOD_TYPES.get(extension) ?? mime.getType(extension) ?? undefined;
}

/** Whether a file of this name can turn out to be a page. */
export function mayBePage(name: Name): boolean {
  return isPageType(typeByName(name) ?? HTML);
}

/** The type that a file's first bytes give it. */
export function sniffType(name: Name, content: Buffer): string {
  const start = content.toString('latin1', 0, SNIFF_BYTES);
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];
  const text = /^(?:\xff\xfe|\xfe\xff)/.test(start) ? start.replaceAll('\0', '') : start;
  if (text.includes('\0')) return UNKNOWN_TYPE;
  return PAGE_TAG.test(text) || PROGRAM.test(extensionOf(name)) ? HTML : 'text/plain';
}
