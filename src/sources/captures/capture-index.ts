// The index of one file is a line for each capture, sorted by key, in one buffer. So it is ready as soon as it is
// read from the cache, and is searched by halving.
import type { Damage } from '../bytes/pieces.ts';
import type { Extent } from './record-file.ts';

const LINE_FEED = 0x0a;
/** Sorts before every character of a key. */
const SEPARATOR = '\t';
/** Sorts after every character of a key. */
export const AFTER_ALL = '\x7f';

export interface Capture extends Extent {
  readonly key: string;
  readonly timestamp: string;
  readonly status: number;
  readonly kind: 'body' | 'revisit' | 'damaged';
  readonly digest: string;
  readonly url: string;
}

export interface SiteSummary {
  readonly host: string;
  /** As the site spelled it, ending in `/`. */
  origin: string;
  /** The path and query of its first page. */
  startPage?: string;
  /** Those on which it was captured, as timestamps. */
  readonly days: string[];
}

export interface IndexSummary {
  /** In the order in which they first gave a page; those that never did come last. */
  readonly sites: readonly SiteSummary[];
  /** The first few, and how many there are. */
  readonly damage: readonly Damage[];
  readonly damageCount: number;
  /** The most that must be inflated to reach a record. */
  readonly longestSkip: number;
}

export interface CaptureIndex {
  readonly summary: IndexSummary;
  readonly lines: Buffer;
}

/** `join` makes a flat string. `+` would keep each record's whole head alive behind its slices. */
export function lineOf({ key, timestamp, status, kind, start, skip, length, digest, url }: Capture): string {
  return [key, timestamp, status, kind, start, skip, length, digest, url].join(SEPARATOR);
}

export function packLines(lines: string[]): Buffer {
  const packed = Buffer.alloc(
    lines.reduce((size, line) => size + line.length + 1, 0),
    LINE_FEED,
  );
  let at = 0;
  for (const line of lines.sort()) at += packed.write(line, at, 'latin1') + 1;
  return packed;
}

function lineStart(lines: Buffer, within: number): number {
  return within === 0 ? 0 : lines.lastIndexOf(LINE_FEED, within - 1) + 1;
}

function lineAt(lines: Buffer, start: number): string {
  return lines.toString('latin1', start, lines.indexOf(LINE_FEED, start));
}

function parseLine(line: string): Capture {
  const [key = '', timestamp = '', status, kind, start, skip, length, digest = '', url = ''] = line.split(SEPARATOR);
  const extent = { start: Number(start), skip: Number(skip), length: Number(length) };
  return { key, timestamp, status: Number(status), kind: kind as Capture['kind'], digest, url, ...extent };
}

/** The captures whose keys start with `prefix`, in order, beginning at the key `from`. */
export function* capturesBelow({ lines }: CaptureIndex, prefix: string, from = prefix): Generator<Capture> {
  let at = 0;
  for (let end = lines.length; at < end; ) {
    const middle = lineStart(lines, Math.floor((at + end) / 2));
    const line = lineAt(lines, middle);
    if (line < from) at = middle + line.length + 1;
    else end = middle;
  }
  while (at < lines.length) {
    const line = lineAt(lines, at);
    if (!line.startsWith(prefix)) return;
    yield parseLine(line);
    at += line.length + 1;
  }
}

export function capturesOf(index: CaptureIndex, key: string): Capture[] {
  return [...capturesBelow(index, key + SEPARATOR)];
}

/** Goes through the whole index, so it is the last resort. */
export function bodyWithDigest({ lines }: CaptureIndex, digest: string): Capture | undefined {
  const wanted = SEPARATOR + digest + SEPARATOR;
  for (let at = lines.indexOf(wanted, 0, 'latin1'); at >= 0; at = lines.indexOf(wanted, at + 1, 'latin1')) {
    const capture = parseLine(lineAt(lines, lineStart(lines, at)));
    if (capture.kind === 'body') return capture;
  }
  return undefined;
}
