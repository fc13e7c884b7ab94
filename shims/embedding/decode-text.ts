/** How much of a file tells what it is. */
const SAMPLE_BYTES = 1024;
const CONTROL_Z = '\x1a';
/** What a browser takes a page with no label for. */
const WESTERN = 'windows-1252';

/** By its BOM, or else by the zero halves of its Latin characters, which no other text has. */
function wideCharset(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let lean = 0;
  for (let pair = 0; pair < pairs; pair++) lean += Number(bytes[2 * pair + 1] === 0) - Number(bytes[2 * pair] === 0);
  if (Math.abs(lean) < Math.max(2, pairs / 10)) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array, pageCharset: string): string {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // ISO-2022-JP keeps to seven bits, so it would pass for UTF-8.
  const isShifted = /^iso-2022/i.test(pageCharset) && bytes.includes(0x1b);
  const certain = hasUtf8Mark ? 'utf-8' : (wideCharset(bytes) ?? (isShifted ? pageCharset : undefined));
  try {
    return new TextDecoder(certain ?? 'utf-8', { fatal: !certain }).decode(bytes);
  } catch {
    return new TextDecoder(/^utf|^replacement/i.test(pageCharset) ? WESTERN : pageCharset).decode(bytes);
  }
}

/** A text file as people saved it: in any encoding, with any line ends, and perhaps with DOS's end mark. */
export function decodeText(bytes: Uint8Array, pageCharset: string): string {
  const text = decode(bytes, pageCharset);
  let end = text.length;
  while (end > 0 && `${CONTROL_Z}\0`.includes(text.charAt(end - 1))) end--;
  // Two CRs before an LF come from a DOS file that was converted to DOS once more.
  return text.slice(0, end).replace(/\r\r?\n|\r/g, '\n');
}

/** Crawlers saved a server's "not found" page under the name of the file that they had asked for. */
export function isWebPage(bytes: Uint8Array): boolean {
  const start = decode(bytes.subarray(0, SAMPLE_BYTES), WESTERN);
  return /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html|head|title|body)[\s>]/i.test(start);
}

/** For a file whose own name says that it is a page, only the heading can tell. */
export function isErrorPage(text: string): boolean {
  return /<(?:title|h1)>[^<]{0,80}(?:\b40[34]\b|not found|cannot be found)/i.test(text);
}

/** Whether what came for a data file's address is a server's page in its place. */
export function isStandIn(url: URL, bytes: Uint8Array, text: string): boolean {
  return isWebPage(bytes) && (!/\.s?html?$/i.test(url.pathname) || isErrorPage(text));
}
