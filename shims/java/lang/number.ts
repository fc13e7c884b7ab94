import { cpu } from '../../jvm/cpu.ts';
import { doubleToInt, doubleToLong, toBigInt } from '../../jvm/long.ts';
import type { Serializable } from '../io/serializable.ts';
import { cast } from './instance-of.ts';
import type { Comparable } from './interfaces.ts';
import { JavaObject } from './object.ts';

/** Java's `(long) value`. */
export function toLong(value: double): long {
  return toBigInt(doubleToLong(value), cpu.high);
}

/** The order of `Double.compare`: -0 before 0, and NaN last. */
export function compareNumbers(a: number | long, b: number | long): int {
  if (a < b || a > b) return a < b ? -1 : 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || Object.is(b, -0) ? (Number.isNaN(b) ? -1 : 1) : -1;
}

export abstract class JavaNumber extends JavaObject implements Serializable {
  abstract intValue(): int;
  abstract longValue(): long;
  abstract floatValue(): float;
  abstract doubleValue(): double;

  byteValue(): byte {
    return this.intValue();
  }

  shortValue(): short {
    return this.intValue();
  }
}

/** What Byte, Short, Integer, Float and Double share. */
export abstract class BoxedNumber extends JavaNumber implements Comparable {
  constructor(public _value: number = 0) {
    super();
  }

  _hold(value: number): this {
    this._value = value;
    return this;
  }

  override intValue(): int {
    return doubleToInt(this._value);
  }

  override longValue(): long {
    return toLong(this._value);
  }

  override floatValue(): float {
    return Math.fround(this._value);
  }

  override doubleValue(): double {
    return this._value;
  }

  compareTo(other: JavaObject): int {
    return compareNumbers(this._value, cast<BoxedNumber>(other, this.constructor)._value);
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof BoxedNumber && other.$class === this.$class && Object.is(other._value, this._value);
  }

  override hashCode(): int {
    return this._value;
  }

  override toString(): string {
    return `${this._value}`;
  }
}
