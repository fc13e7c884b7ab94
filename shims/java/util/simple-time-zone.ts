import { IllegalArgumentException } from '../lang/exceptions.ts';
import type { JavaObject } from '../lang/object.ts';
import type { JavaDate } from './date.ts';
import { DAY, dayOf, HOUR, nthWeekday, weekdayOnOrAfter } from './days.ts';
import { TimeZone } from './time-zone.ts';

/** When clocks change, in the terms of the class's constructor: signs and zeros choose among four kinds of rule. */
type Rule = readonly [month: int, day: int, weekday: int, time: int];

const NO_RULE: Rule = [0, 0, 0, 0];

function checked(rule: Rule): Rule {
  const [month, day, weekday, time] = rule;
  const dayFits = Math.abs(day) <= (weekday > 0 ? 5 : 31) && Math.abs(weekday) <= 7;
  if (day === 0 || (month >>> 0 < 12 && dayFits && time >>> 0 <= DAY)) return rule;
  throw new IllegalArgumentException(`Illegal daylight saving rule ${rule}`);
}

function timeIn(year: int, [month, day, weekday, time]: Rule): number {
  if (weekday > 0) return nthWeekday(year, month, weekday, day) * DAY + time;
  const earliest = dayOf(year, month, day > 0 ? day : -day - 6);
  return (weekday === 0 ? earliest : weekdayOnOrAfter(earliest, -weekday)) * DAY + time;
}

export class SimpleTimeZone extends TimeZone {
  private rawOffset = 0;
  private savings = HOUR;
  private startYear = 0;
  private start = NO_RULE;
  private end = NO_RULE;

  SimpleTimeZone(rawOffset: int, id: string): this {
    this.rawOffset = rawOffset;
    this._id = id;
    return this;
  }

  SimpleTimeZone$saving(
    rawOffset: int,
    id: string,
    startMonth: int,
    startDay: int,
    startWeekday: int,
    startTime: int,
    endMonth: int,
    endDay: int,
    endWeekday: int,
    endTime: int,
    savings: int = HOUR,
  ): this {
    this.start = checked([startMonth, startDay, startWeekday, startTime]);
    this.end = checked([endMonth, endDay, endWeekday, endTime]);
    this.setDSTSavings(savings);
    return this.SimpleTimeZone(rawOffset, id);
  }

  setStartYear(year: int): void {
    this.startYear = year;
  }

  setStartRule(month: int, day: int, weekday: int, time: int): void {
    this.start = checked([month, day, weekday, time]);
  }

  setStartRule$onDate(month: int, date: int, time: int): void {
    this.setStartRule(month, date, 0, time);
  }

  setStartRule$nearDate(month: int, date: int, weekday: int, time: int, after: boolean): void {
    this.setStartRule(month, after ? date : -date, -weekday, time);
  }

  setEndRule(month: int, day: int, weekday: int, time: int): void {
    this.end = checked([month, day, weekday, time]);
  }

  setEndRule$onDate(month: int, date: int, time: int): void {
    this.setEndRule(month, date, 0, time);
  }

  setEndRule$nearDate(month: int, date: int, weekday: int, time: int, after: boolean): void {
    this.setEndRule(month, after ? date : -date, -weekday, time);
  }

  setDSTSavings(savings: int): void {
    if (savings <= 0) throw new IllegalArgumentException(`Illegal daylight saving value: ${savings}`);
    this.savings = savings;
  }

  override getDSTSavings(): int {
    return this.useDaylightTime() ? this.savings : 0;
  }

  override getOffset(era: int, year: int, month: int, date: int, _weekday: int, standardTime: int): int {
    if (!this.useDaylightTime() || era === 0 || year < this.startYear) return this.rawOffset;
    const time = dayOf(year, month, date) * DAY + standardTime;
    const start = timeIn(year, this.start);
    const end = timeIn(year, this.end) - this.savings;
    const isSaving = start <= end ? time >= start && time < end : time >= start || time < end;
    return this.rawOffset + (isSaving ? this.savings : 0);
  }

  override getRawOffset(): int {
    return this.rawOffset;
  }

  override setRawOffset(offset: int): void {
    this.rawOffset = offset;
  }

  override useDaylightTime(): boolean {
    return this.start[1] !== 0 && this.end[1] !== 0;
  }

  override inDaylightTime(date: JavaDate): boolean {
    return this._savingsAt(Number(date.getTime())) !== 0;
  }

  private get rules(): string {
    return `${[this.rawOffset, this.useDaylightTime() && [this.savings, this.startYear, this.start, this.end]]}`;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    return other instanceof SimpleTimeZone && other.rules === this.rules;
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof SimpleTimeZone && other._id === this._id && other.rules === this.rules;
  }

  override hashCode(): int {
    return this.rawOffset;
  }
}
