// Conditional and partial requests, as in RFC 9110, sections 13 and 14.
import type { ByteRange, Fields } from '../sources/source.ts';
import { type Outcome, STATUS, type Visit, withoutFields } from './exchange.ts';

/** Something that can be sent whole or in part. */
export interface Representation {
  readonly fields: Fields;
  readonly size: number;
  read(range: ByteRange): Outcome['body'] | Promise<Outcome['body']>;
}

/** A request for several ranges gets the whole, as the specification allows. */
export const SINGLE_RANGE = /^bytes=(?!-$)(\d*)-(\d*)$/i;

/** Whether the visitor already holds what these fields describe. */
export function isHeld(visit: Visit, { etag, 'last-modified': modified }: Fields): boolean {
  const tags = visit.field('if-none-match');
  if (tags !== undefined) return tags === '*' || (etag !== undefined && tags.includes(etag.replace(/^W\//, '')));
  const since = visit.field('if-modified-since');
  return since !== undefined && modified !== undefined && Date.parse(modified) <= Date.parse(since);
}

export function notModified(fields: Fields): Outcome {
  return { status: STATUS.notModified, fields: withoutFields(fields, /^content-(?:type|length|encoding|range)$/) };
}

/** The part asked for, cut to the size; it starts at or past `size` if none of it exists. */
function requestedRange(visit: Visit, { fields, size }: Representation): ByteRange | undefined {
  const [, first, last] = SINGLE_RANGE.exec(visit.field('range') ?? '') ?? [];
  if (first === undefined || visit.method !== 'GET') return undefined;
  const condition = visit.field('if-range');
  if (condition !== undefined && condition !== fields.etag && condition !== fields['last-modified']) return undefined;
  if (first === '') return { start: Math.max(size - Number(last), 0), end: size - 1 };
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) };
}

/** Answers with all of something, a part of it, or word that the visitor has it. */
export async function represent(visit: Visit, representation: Representation): Promise<Outcome> {
  const { size } = representation;
  if (isHeld(visit, representation.fields)) return notModified(representation.fields);
  const range = requestedRange(visit, representation);
  if (range && range.start >= size) {
    return { status: STATUS.rangeNotSatisfiable, fields: { 'content-range': `bytes */${size}` } };
  }
  const length = range ? range.end - range.start + 1 : size;
  // Every request comes this way, and V8 is several times slower at an object that starts with a spread.
  const fields = { 'accept-ranges': 'bytes', 'content-length': String(length), ...representation.fields };
  if (visit.method === 'HEAD' || size === 0) return { status: STATUS.ok, fields };
  // The end is always given, so that a file that grows meanwhile cannot overrun its stated length.
  const body = await representation.read(range ?? { start: 0, end: size - 1 });
  if (!range) return { status: STATUS.ok, fields, body };
  const part = { 'content-range': `bytes ${range.start}-${range.end}/${size}` };
  return { status: STATUS.partial, fields: { ...fields, ...part }, body };
}
