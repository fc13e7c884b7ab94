// HTTP responses as crawlers recorded them, which is often not as any specification has them.
import type { Readable } from 'node:stream';
import { GZIP_START } from '../bytes/pieces.ts';
import type { Fields } from '../source.ts';
import { peek, relay, sliceStream } from '../streams.ts';
import { CHUNK_LINE, withoutChunking } from './chunking.ts';
import { MAX_HEAD_BYTES } from './record-format.ts';

export const OK = 200;
export const STATUS_LINE_BYTES = 24;
/** Servers of the 1990s wrote `HTTP 200`, with no version. */
const STATUS_LINE = /^\s{0,4}HTTP(?:\/[\d.]{0,5})?[ \t]+(\d{3})/i;
/** An empty line ends the header. So does markup, where a server left that line out. */
const HEADER_END = /\n\r{0,2}\n|\n(?=<)/;
const FIELD = /^([\w-]+)[ \t]*:(.*)$/s;
/** Some writers count the line ends after a body into its record. */
const MAX_SLACK_BYTES = 4;

export interface HttpMessage {
  /** Undefined where there was no header, as in HTTP 0.9. */
  readonly status: number | undefined;
  /** They hold for the body as it is given here. */
  readonly fields: Fields;
  readonly body: Readable;
  /** Whether the header promised more. */
  readonly isShort: boolean;
}

interface Header {
  readonly status: number | undefined;
  readonly fields: Record<string, string>;
  readonly size: number;
}

/** An interim response, such as `100 Continue`, counts as success until the header is read in full. */
export function statusIn(data: Buffer, start: number, end: number): number | undefined {
  const digits = STATUS_LINE.exec(data.toString('latin1', start, end))?.[1];
  return digits === undefined ? undefined : Math.max(Number(digits), OK);
}

/** Values stay bytes, in whatever charset. Of a repeated field the last counts. */
function parseFields(text: string): Record<string, string> {
  const lines = text.replace(/\r?\n[ \t]+/g, ' ').split('\n');
  return Object.fromEntries(
    lines.flatMap((line) => {
      const [, name, value = ''] = FIELD.exec(line) ?? [];
      return name
        ? [
            [
              name.toLowerCase(),
              value
                .replace(/[^ -~\x80-\xff]/g, ' ')
                .replace(/^ +/, '')
                .trimEnd(),
            ],
          ]
        : [];
    }),
  );
}

function parseHeader(text: string): Header {
  for (let size = 0; ; ) {
    const rest = text.slice(size);
    const line = STATUS_LINE.exec(rest);
    if (!line) return { status: undefined, fields: {}, size };
    const end = HEADER_END.exec(rest.slice(line[0].length));
    const length = end ? line[0].length + end.index + end[0].length : rest.length;
    size += length;
    const status = Number(line[1]);
    if (status >= OK) return { status, fields: parseFields(rest.slice(0, length)), size };
  }
}

/** Crawlers may undo a body's chunking or compression and still keep the field that names it, so the bytes decide. */
export async function readMessage(block: Readable, length: number, mayHaveHeader: boolean): Promise<HttpMessage> {
  const { start, whole } = await peek(block, MAX_HEAD_BYTES);
  const text = start.toString('latin1', 0, MAX_HEAD_BYTES);
  const { status, fields: recorded, size } = parseHeader(mayHaveHeader ? text : '');
  const { 'transfer-encoding': transfer = '', 'content-length': promised, ...fields } = recorded;
  const isChunked = /chunked/i.test(transfer) && CHUNK_LINE.test(text.slice(size));
  const excess = length - size - Number(promised);
  const end = !isChunked && excess > 0 && excess <= MAX_SLACK_BYTES ? length - excess : length;
  const stored = sliceStream(whole, size, end);
  const content = await peek(isChunked ? relay(withoutChunking(stored), stored) : stored, MAX_HEAD_BYTES);
  if (/gzip/i.test(transfer)) fields['content-encoding'] ??= 'gzip';
  const isGzipped = content.start.subarray(0, GZIP_START.length).equals(GZIP_START);
  const wasUndone = /^(?:x-)?gzip$/i.test(fields['content-encoding'] ?? '') && !isGzipped;
  // Old servers also put charsets and `7bit` there.
  if (wasUndone || !/gzip|deflate|compress|\bbr\b|zstd/i.test(fields['content-encoding'] ?? ''))
    delete fields['content-encoding'];
  if (content.complete || !isChunked) fields['content-length'] = String(isChunked ? content.start.length : end - size);
  return { status, fields, body: content.whole, isShort: !isChunked && excess < 0 };
}
