// Archives date their captures by timestamps: up to 14 digits, from the year to the second, in UTC.

export const DAY_MS = 86_400_000;
export const DAY_DIGITS = 8;
const EARLIEST = '00000101000000';

/** The time that a timestamp covers: all of 1999 for `1999`. */
export interface Period {
  readonly timestamp: string;
  /** In milliseconds; `end` is just past it. */
  readonly start: number;
  readonly end: number;
}

export function timestampOf(date: Date): string {
  return date.toISOString().replace(/\D/g, '').slice(0, EARLIEST.length);
}

/** `later` is added to the timestamp's last unit. */
export function timeOf(timestamp: string, later = 0): number {
  const digits = timestamp.slice(0, EARLIEST.length) + EARLIEST.slice(timestamp.length);
  const units = (digits.match(/^\d{4}|\d\d/g) ?? []).map(Number);
  const last = Math.floor(timestamp.length / 2) - 2;
  const [year = 0, month = 1, ...rest] = units.map((unit, index) => unit + (index === last ? later : 0));
  return Date.UTC(year, month - 1, ...rest);
}

export function periodOf(timestamp: string): Period {
  return { timestamp, start: timeOf(timestamp), end: timeOf(timestamp, 1) };
}

/** Reads `1999`, `1999-04`, `1999-04-27`, `1999-04-27T12:30:00Z` or a timestamp. Undefined for anything else. */
export function parsePeriod(text: string): Period | undefined {
  const form = /^(?:\d{4}(?:\d\d){0,5}|\d{4}(?:-\d\d?(?:-\d\d?(?:[T ]\d\d?(?::\d\d){0,2}(?:\.\d+)?Z?)?)?)?)$/i;
  if (!form.test(text.trim())) return undefined;
  const units = text.replace(/\.\d+/, '').match(/\d+/g) ?? [];
  const period = periodOf(units.map((unit) => unit.padStart(2, '0')).join(''));
  return timestampOf(new Date(period.start)).startsWith(period.timestamp) ? period : undefined;
}

export function distance(time: number, { start, end }: Period): number {
  return Math.max(start - time, time - end + 1, 0);
}

/** Orders times from the nearest to the farthest, the newer first among equals; without a period, newest first. */
export function byNearness(period: Period | undefined): (a: number, b: number) => number {
  return (a, b) => (period ? distance(a, period) - distance(b, period) : 0) || b - a;
}

/** The remark for a file from another capture than `expected`. A crawl may run past midnight, so a day is allowed. */
export function otherCapture(time: number, expected: Period): string | undefined {
  if (distance(time, expected) <= DAY_MS) return undefined;
  return `from another capture, of ${new Date(time).toISOString().replace(/T.*/, '')}`;
}
