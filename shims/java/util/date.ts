import type { Serializable } from '../io/serializable.ts';
import { cast } from '../lang/instance-of.ts';
import type { Cloneable, Comparable } from '../lang/interfaces.ts';
import { hashLong } from '../lang/long.ts';
import { compareNumbers, toLong } from '../lang/number.ts';
import { JavaObject } from '../lang/object.ts';
import { System } from '../lang/system.ts';
import { DateFormat } from '../text/date-format.ts';
import { parseDate } from './date-parser.ts';
import {
  type ClockReading,
  DAY,
  floorMod,
  MINUTE,
  MONTH_NAMES,
  readingOf,
  SECOND,
  timeOf,
  twoDigits,
  WEEKDAY_NAMES,
  weekdayOf,
} from './days.ts';
import { Locale } from './locale.ts';
import { defaultZone } from './time-zone.ts';

const BASE_YEAR = 1900;

const yearOfEra = (year: number): number => (year > 0 ? year : 1 - year);

export class JavaDate extends JavaObject implements Serializable, Cloneable, Comparable {
  /** What setters have asked for. It runs over only when it is read, so that they may be called in any order. */
  private pending: ClockReading | undefined = undefined;

  constructor(private time: long = 0n) {
    super();
  }

  Date(time: long = System.currentTimeMillis()): this {
    this.time = time;
    return this;
  }

  Date$parsed(text: string): this {
    return this.Date(JavaDate.parse(text));
  }

  Date$ofDay(year: int, month: int, date: int): this {
    return this.Date$ofTime(year, month, date, 0, 0);
  }

  Date$ofTime(year: int, month: int, date: int, hour: int, minute: int, second: int = 0): this {
    return this.Date(toLong(defaultZone()._instantOf(timeOf([year + BASE_YEAR, month, date, hour, minute, second]))));
  }

  static UTC(year: int, month: int, date: int, hour: int, minute: int, second: int): long {
    return toLong(timeOf([year + BASE_YEAR, month, date, hour, minute, second]));
  }

  static parse(text: string): long {
    const { reading, offset } = parseDate(text, readingOf(Number(System.currentTimeMillis()))[0]);
    return toLong(offset === undefined ? defaultZone()._instantOf(timeOf(reading)) : timeOf(reading) - offset);
  }

  get _time(): long {
    if (this.pending) {
      this.time = toLong(defaultZone()._instantOf(timeOf(this.pending) + floorMod(Number(this.time), SECOND)));
      this.pending = undefined;
    }
    return this.time;
  }

  private get wallTime(): number {
    const time = Number(this._time);
    return time + defaultZone()._offsetAt(time);
  }

  private get reading(): ClockReading {
    return readingOf(this.wallTime);
  }

  private change(index: number, value: int): void {
    this.pending = (this.pending ?? this.reading).with(index, value) as ClockReading;
  }

  getTime(): long {
    return this._time;
  }

  setTime(time: long): void {
    this.time = time;
    this.pending = undefined;
  }

  getYear(): int {
    return yearOfEra(this.reading[0]) - BASE_YEAR;
  }

  setYear(year: int): void {
    this.change(0, year + BASE_YEAR);
  }

  getMonth(): int {
    return this.reading[1];
  }

  setMonth(month: int): void {
    this.change(1, month);
  }

  getDate(): int {
    return this.reading[2];
  }

  setDate(date: int): void {
    this.change(2, date);
  }

  getHours(): int {
    return this.reading[3];
  }

  setHours(hours: int): void {
    this.change(3, hours);
  }

  getMinutes(): int {
    return this.reading[4];
  }

  setMinutes(minutes: int): void {
    this.change(4, minutes);
  }

  getSeconds(): int {
    return this.reading[5];
  }

  setSeconds(seconds: int): void {
    this.change(5, seconds);
  }

  getDay(): int {
    return weekdayOf(Math.floor(this.wallTime / DAY)) - 1;
  }

  getTimezoneOffset(): int {
    return -defaultZone()._offsetAt(Number(this._time)) / MINUTE;
  }

  before(other: JavaDate): boolean {
    return this._time < other._time;
  }

  after(other: JavaDate): boolean {
    return this._time > other._time;
  }

  compareTo(other: JavaObject): int {
    return this.compareTo$date(cast(other, JavaDate));
  }

  compareTo$date(other: JavaDate): int {
    return compareNumbers(this._time, other._time);
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof JavaDate && other._time === this._time;
  }

  override hashCode(): int {
    return hashLong(this._time);
  }

  override toString(): string {
    const [year, month, date, ...clock] = this.reading;
    const weekday = WEEKDAY_NAMES[weekdayOf(Math.floor(this.wallTime / DAY)) - 1];
    const zone = defaultZone();
    const zoneName = zone._name(zone._savingsAt(Number(this._time)) !== 0, false, Locale.US);
    const day = `${weekday?.slice(0, 3)} ${MONTH_NAMES[month]?.slice(0, 3)} ${twoDigits(date)}`;
    return `${day} ${clock.map(twoDigits).join(':')} ${zoneName} ${yearOfEra(year)}`;
  }

  override toLocaleString(): string {
    return DateFormat.getDateTimeInstance().format(this);
  }

  toGMTString(): string {
    const [year, month, date, ...clock] = readingOf(Number(this._time));
    return `${date} ${MONTH_NAMES[month]?.slice(0, 3)} ${yearOfEra(year)} ${clock.map(twoDigits).join(':')} GMT`;
  }
}
