// The Julian and Gregorian calendars, on days counted from 1 January 1970. Months count from 0; year 0 is 1 BC.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** 15 October 1582. */
export const FIRST_GREGORIAN_DAY = -141_427;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const GREGORIAN_MARCH_OF_YEAR_0 = -719_468;
const JULIAN_MARCH_OF_YEAR_0 = -719_470;
/** March to July, and August to December, each have 153 days. */
const AVERAGE_MONTH = 153 / 5;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly date: number;
}

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Years are reckoned from March, which puts the leap day last. */
function firstOfMonth(year: number, month: number, gregorian: boolean): number {
  const years = year + Math.floor((month - 2) / 12);
  const days = years * 365 + Math.floor(years / 4) + Math.round(floorMod(month - 2, 12) * AVERAGE_MONTH);
  if (!gregorian) return days + JULIAN_MARCH_OF_YEAR_0;
  return days - Math.floor(years / 100) + Math.floor(years / 400) + GREGORIAN_MARCH_OF_YEAR_0;
}

/** A month or date out of its range runs over. */
export function dayOf(year: number, month: number, date: number, cutover = FIRST_GREGORIAN_DAY): number {
  const gregorian = firstOfMonth(year, month, true) + date - 1;
  return gregorian >= cutover ? gregorian : firstOfMonth(year, month, false) + date - 1;
}

export function civilDateOf(day: number, cutover = FIRST_GREGORIAN_DAY): CivilDate {
  const gregorian = day >= cutover;
  const yearLength = gregorian ? 365.2425 : 365.25;
  let months = Math.floor(((day - GREGORIAN_MARCH_OF_YEAR_0) / yearLength) * 12) + 3;
  while (firstOfMonth(0, months, gregorian) > day) months--;
  const date = day - firstOfMonth(0, months, gregorian) + 1;
  return { year: Math.floor(months / 12), month: floorMod(months, 12), date };
}

export function daysInMonth(year: number, month: number, cutover = FIRST_GREGORIAN_DAY): number {
  const gregorian = firstOfMonth(year, month + 1, true) > cutover;
  return firstOfMonth(year, month + 1, gregorian) - firstOfMonth(year, month, gregorian);
}

/** Sunday is 1. */
export function weekdayOf(day: number): number {
  return floorMod(day + 4, 7) + 1;
}

export function weekdayOnOrAfter(day: number, weekday: number): number {
  return day + floorMod(weekday - weekdayOf(day), 7);
}

/** The first, second... such weekday of a month, or for a negative count the last, the last but one... */
export function nthWeekday(year: number, month: number, weekday: number, count: number, cutover?: number): number {
  const first = weekdayOnOrAfter(dayOf(year, count < 0 ? month + 1 : month, 1, cutover), weekday);
  return first + 7 * (count < 0 ? count : count - 1);
}

/** Year, month, date, hour, minute and second. */
export type ClockReading = [number, number, number, number, number, number];

export function readingOf(time: number): ClockReading {
  const { year, month, date } = civilDateOf(Math.floor(time / DAY));
  const count = (unit: number, within: number): number => Math.floor(floorMod(time, within) / unit);
  return [year, month, date, count(HOUR, DAY), count(MINUTE, HOUR), count(SECOND, MINUTE)];
}

export function timeOf([year, month, date, hour, minute, second]: ClockReading): number {
  return dayOf(year, month, date) * DAY + hour * HOUR + minute * MINUTE + second * SECOND;
}

export function twoDigits(value: number): string {
  return `${value}`.padStart(2, '0');
}

/** Such as `+05:30`. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE);
  return `${offset < 0 ? '-' : '+'}${twoDigits(Math.floor(minutes / 60))}${separator}${twoDigits(minutes % 60)}`;
}
