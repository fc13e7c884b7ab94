import type { Readable } from 'node:stream';
import type { Address } from '../sources/address.ts';
import type { Fields } from '../sources/source.ts';

export const STATUS = {
  ok: 200,
  noContent: 204,
  partial: 206,
  found: 302,
  notModified: 304,
  notFound: 404,
  rangeNotSatisfiable: 416,
} as const;

/** A visitor's request for something in a site. */
export interface Visit {
  readonly address: Address;
  readonly method: 'GET' | 'HEAD';
  field(name: string): string | undefined;
  whenAbandoned(): AbortSignal;
}

/** Our answer to a visit. */
export interface Outcome {
  readonly status: number;
  readonly fields: Fields;
  readonly body?: Uint8Array | Readable;
  /** A remark for the request log. */
  readonly note?: string;
  /** Whether the body is a page of Rebrew's own, in UTF-8, to which tags may be appended. */
  readonly isOwnPage?: boolean;
}

/** Never permanent: tomorrow this port may serve another archive, and browsers do not forget a 301. */
export function redirectTo(location: string): Outcome {
  return { status: STATUS.found, fields: { location }, note: `to ${location}` };
}

export function withoutFields(fields: Fields, unwanted: RegExp): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !unwanted.test(name)));
}
