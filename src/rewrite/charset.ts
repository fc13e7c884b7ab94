import { isUtf8 } from 'node:buffer';

/** Browsers look for a `<meta>` charset in this many bytes, and go on only while they are still in the head. */
export const SNIFFING_WINDOW = 1024;
const LONGEST_HEAD = 16 * SNIFFING_WINDOW;

const BYTE_ORDER_MARKS = [
  { charset: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { charset: 'utf-16le', mark: [0xff, 0xfe] },
  { charset: 'utf-16be', mark: [0xfe, 0xff] },
];
const COMMENT_OR_META = /<!--.*?(?:-->|$)|<meta[\s/][^>]*/gis;
const CHARSET_LABEL = /charset\s*=\s*["']?([\w.:-]+)/i;
const JIS_ESCAPES = ['\x1b$B', '\x1b$@'];

/** The characters of windows-1252 at 0x80 to 0x9F, which Node 20's TextDecoder leaves as control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The same bytes, with Buffer's methods. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function byteOrderMarkOf(bytes: Uint8Array): (typeof BYTE_ORDER_MARKS)[number] | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
}

/** The charset that a label stands for. Undefined for an unknown label, which browsers pass over. */
function charsetNamed(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

/** The charset that the source of a `<meta>` tag declares. */
export function charsetInMeta(tag: string): string | undefined {
  const charset = charsetNamed(CHARSET_LABEL.exec(tag)?.[1]);
  // HTML: a page whose <meta> could be read as ASCII is not in UTF-16, whatever it says.
  return charset?.startsWith('utf-16') ? 'utf-8' : charset;
}

function declaredIn(head: string): string | undefined {
  for (const [markup] of head.matchAll(COMMENT_OR_META)) {
    const charset = markup.startsWith('<!') ? undefined : charsetInMeta(markup);
    if (charset) return charset;
  }
  return undefined;
}

function guess(page: Buffer, head: string): string {
  if (/^(?:\s\0)*<\0/.test(head)) return 'utf-16le';
  if (/^(?:\0\s)*\0</.test(head)) return 'utf-16be';
  if (JIS_ESCAPES.some((sequence) => page.includes(sequence))) return 'iso-2022-jp';
  return isUtf8(page) ? 'utf-8' : 'windows-1252';
}

/** A page's charset, in a browser's order: the byte order mark, the HTTP header, a `<meta>` tag, then a guess. */
export function sniffCharset(bytes: Uint8Array, header?: string): string {
  const page = bufferOf(bytes);
  const head = page.toString('latin1', 0, LONGEST_HEAD);
  return byteOrderMarkOf(bytes)?.charset ?? charsetNamed(header) ?? declaredIn(head) ?? guess(page, head);
}

/** The text of a page, in a charset that `sniffCharset` gave. */
export function decodePage(bytes: Uint8Array, charset: string): string {
  if (charset !== 'windows-1252') return new TextDecoder(charset).decode(bytes);
  return bufferOf(bytes)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}
