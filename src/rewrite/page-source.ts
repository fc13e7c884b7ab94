import { bufferOf, byteOrderMarkOf } from './charset.ts';

/** A stretch of a page's source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts ASCII text in place of a span, which is empty for an insertion. */
export interface Splice extends Span {
  readonly text: string;
}

/**
 * A page seen as one character for each byte (each two, in UTF-16), without its byte order mark. Markup reads as it
 * does in the real charset, so offsets into the text are offsets into the bytes, and nothing is ever encoded again.
 * That holds for Shift_JIS, Big5 and GBK too: their trail bytes reach into ASCII, but not down to `<>"'=&/` or space.
 */
export interface PageSource {
  readonly text: string;
  /** The splices must be in page order, and must not overlap. */
  apply(splices: readonly Splice[]): Uint8Array;
}

const ESCAPE = '\x1b';
/** Stands for a byte that is part of a character outside ASCII. */
const NOT_ASCII = '\x80';

/** ISO-2022-JP spells its characters with any ASCII byte, `<` and `"` too, between two escape sequences. */
function maskJis(text: string): string {
  const [first = '', ...runs] = text.split(ESCAPE);
  let inAscii = true;
  const masked = runs.map((run) => {
    const wasAscii = inAscii;
    if (/^\([BJ]/.test(run)) {
      inAscii = true;
      return (wasAscii ? ' ' : NOT_ASCII).repeat(3) + run.slice(2);
    }
    if (/^(?:\$[@B]|\(I)/.test(run)) inAscii = false;
    return inAscii ? ESCAPE + run : NOT_ASCII.repeat(run.length + 1);
  });
  return first + masked.join('');
}

export function pageSource(bytes: Uint8Array, charset: string): PageSource {
  const page = bufferOf(bytes);
  const first = byteOrderMarkOf(bytes)?.mark.length ?? 0;
  const width = charset.startsWith('utf-16') ? 2 : 1;
  const encoding = width === 2 ? 'utf16le' : 'latin1';
  const inOrder = (units: Buffer): Buffer => (charset === 'utf-16be' ? Buffer.from(units).swap16() : units);
  const text = inOrder(page.subarray(first, page.length - ((page.length - first) % width))).toString(encoding);
  return {
    text: charset === 'iso-2022-jp' ? maskJis(text) : text,
    apply(splices) {
      const pieces: Buffer[] = [];
      let copied = 0;
      for (const splice of splices) {
        pieces.push(page.subarray(copied, first + splice.start * width), inOrder(Buffer.from(splice.text, encoding)));
        copied = first + splice.end * width;
      }
      pieces.push(page.subarray(copied));
      return Buffer.concat(pieces);
    },
  };
}
