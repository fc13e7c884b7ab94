// The lenient syntax that the specification of `Date.parse` describes.
import { IllegalArgumentException } from '../lang/exceptions.ts';
import { type ClockReading, HOUR, MINUTE, MONTH_NAMES, WEEKDAY_NAMES } from './days.ts';

const ZONE_HOURS = new Map(
  Object.entries({ gmt: 0, ut: 0, utc: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 }),
);
/** A year of two digits is the one within this many years before now, or the rest of a century after. */
export const YEARS_BACK = 80;

type Part = 'year' | 'month' | 'date' | 'hour' | 'minute' | 'second' | 'offset';
type Parts = Partial<Record<Part, number>>;

function refuse(): never {
  throw new IllegalArgumentException();
}

function withoutComments(text: string): string {
  let depth = 0;
  return text.replace(/./gs, (character) => {
    if (character === '(') depth++;
    else if (depth === 0) return character;
    else if (character === ')') depth--;
    return ' ';
  });
}

/** What a number is, told by the character after it and by what is known already. */
function partFor(value: number, following: string, parts: Parts): Part {
  const firstMissing = (...names: Part[]): Part => names.find((name) => parts[name] === undefined) ?? refuse();
  if (value >= 70) return /^[\0- ,/]?$/.test(following) ? firstMissing('year') : refuse();
  if (following === ':') return firstMissing('hour', 'minute');
  if (following === '/') return firstMissing('month', 'date');
  if (!/^[\0- ,-]?$/.test(following)) refuse();
  if (parts.hour !== undefined && parts.minute === undefined) return 'minute';
  if (parts.minute !== undefined && parts.second === undefined) return 'second';
  return parts.month === undefined ? firstMissing('date') : firstMissing('date', 'year');
}

function readNumber(value: number, sign: string, following: string, parts: Parts): void {
  if (sign === '+' || (sign === '-' && parts.year !== undefined)) {
    if (parts.offset) refuse();
    const offset = value < 24 ? value * HOUR : Math.floor(value / 100) * HOUR + (value % 100) * MINUTE;
    parts.offset = sign === '+' ? offset : -offset;
    return;
  }
  const part = partFor(value, following, parts);
  parts[part] = part === 'month' ? value - 1 : value;
}

function readWord(word: string, parts: Parts): void {
  const begins = (name: string): boolean => name.toLowerCase().startsWith(word);
  const month = MONTH_NAMES.findIndex(begins);
  const zone = [...ZONE_HOURS.keys()].findLast(begins);
  if (word.length < 2) refuse();
  if (word === 'am' || word === 'pm') {
    const { hour = 0 } = parts;
    parts.hour = hour < 1 || hour > 12 ? refuse() : (hour % 12) + (word === 'pm' ? 12 : 0);
  } else if (month >= 0) parts.month = parts.month === undefined ? month : refuse();
  else if (zone) parts.offset = (ZONE_HOURS.get(zone) as number) * HOUR;
  else if (!WEEKDAY_NAMES.some(begins)) refuse();
}

/** The offset is undefined where the text names no zone. */
export function parseDate(text: string, thisYear: number): { reading: ClockReading; offset: number | undefined } {
  const parts: Parts = {};
  const tokens = withoutComments(text).matchAll(/(?:([+-])[\0- ,]*)?(\d+)(?=(.?))|([a-z]+)|[^\0- ,/:+-]/gis);
  for (const [, sign = '', digits, following = '', word] of tokens) {
    if (digits) readNumber(Number(digits) | 0, sign, following, parts);
    else readWord(word?.toLowerCase() ?? refuse(), parts);
  }
  const { year = refuse(), month = refuse(), date = refuse(), hour = 0, minute = 0, second = 0, offset } = parts;
  const earliest = thisYear - YEARS_BACK;
  const fullYear = year < 100 ? year + Math.ceil((earliest - year) / 100) * 100 : year;
  return { reading: [fullYear, month, date, hour, minute, second], offset };
}
