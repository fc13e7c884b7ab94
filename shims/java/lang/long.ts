import { cpu } from '../../jvm/cpu.ts';
import { fromBigInt, longToFloat } from '../../jvm/long.ts';
import { type Class, primitiveClass } from './class.ts';
import { cast } from './instance-of.ts';
import { decodeInteger, integerText, parseInteger } from './integer-text.ts';
import type { Comparable } from './interfaces.ts';
import { compareNumbers, JavaNumber } from './number.ts';
import type { JavaObject } from './object.ts';
import { smallValues } from './small-values.ts';
import { decodedProperty } from './system-properties.ts';

const BITS = 64;
const shared = smallValues((value) => new Long(BigInt(value)));

export function hashLong(value: long): int {
  return fromBigInt(value) ^ cpu.high;
}

export class Long extends JavaNumber implements Comparable {
  static readonly MIN_VALUE: long = -(2n ** 63n);
  static readonly MAX_VALUE: long = 2n ** 63n - 1n;

  static get TYPE(): Class {
    return primitiveClass('J');
  }

  constructor(public _value: long = 0n) {
    super();
  }

  Long(value: long): this {
    this._value = value;
    return this;
  }

  Long$parsed(text: string | null): this {
    return this.Long(Long.parseLong(text));
  }

  override intValue(): int {
    return fromBigInt(this._value);
  }

  override longValue(): long {
    return this._value;
  }

  override floatValue(): float {
    return longToFloat(fromBigInt(this._value), cpu.high);
  }

  override doubleValue(): double {
    return Number(this._value);
  }

  compareTo(other: JavaObject): int {
    return this.compareTo$long(cast(other, Long));
  }

  compareTo$long(other: Long): int {
    return compareNumbers(this._value, other._value);
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof Long && other._value === this._value;
  }

  override hashCode(): int {
    return hashLong(this._value);
  }

  override toString(): string {
    return `${this._value}`;
  }

  static compare(a: long, b: long): int {
    return compareNumbers(a, b);
  }

  static signum(value: long): int {
    return compareNumbers(value, 0n);
  }

  static parseLong(text: string | null, radix: int = 10): long {
    return parseInteger(text, radix, BITS);
  }

  static valueOf$long(value: long): Long {
    return BigInt.asIntN(8, value) === value ? shared(Number(value)) : new Long(value);
  }

  static valueOf$parsed(text: string | null, radix: int = 10): Long {
    return Long.valueOf$long(Long.parseLong(text, radix));
  }

  static decode(text: string): Long {
    return Long.valueOf$long(decodeInteger(text, BITS));
  }

  static getLong(property: string | null, otherwise: Long | null = null): Long | null {
    return decodedProperty(property, Long.decode) ?? otherwise;
  }

  static getLong$long(property: string | null, otherwise: long): Long | null {
    return Long.getLong(property, new Long(otherwise));
  }

  static toString$long(value: long, radix: int = 10): string {
    return integerText(value, radix);
  }

  static toHexString(value: long): string {
    return BigInt.asUintN(BITS, value).toString(16);
  }

  static toOctalString(value: long): string {
    return BigInt.asUintN(BITS, value).toString(8);
  }

  static toBinaryString(value: long): string {
    return BigInt.asUintN(BITS, value).toString(2);
  }
}
