import type { Serializable } from '../io/serializable.ts';
import { categoryNumber, categoryOf, digitValue, lowerCase, upperCase } from './character-data.ts';
import { type Class, primitiveClass } from './class.ts';
import { cast } from './instance-of.ts';
import { isRadix } from './integer-text.ts';
import type { Comparable } from './interfaces.ts';
import { JavaObject } from './object.ts';
import { smallValues } from './small-values.ts';

/** The three letters of each of these digraphs are its upper, title and lower case. */
const DIGRAPHS = [0x1c4, 0x1c7, 0x1ca, 0x1f1];
const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];
const shared = smallValues((value) => new Character(value));

export class Character extends JavaObject implements Serializable, Comparable {
  static readonly MIN_VALUE: char = 0;
  static readonly MAX_VALUE: char = 0xffff;
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;

  static get TYPE(): Class {
    return primitiveClass('C');
  }

  constructor(public _value: char = 0) {
    super();
  }

  Character(value: char): this {
    this._value = value;
    return this;
  }

  static valueOf$char(value: char): Character {
    return shared(value);
  }

  charValue(): char {
    return this._value;
  }

  override hashCode(): int {
    return this._value;
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof Character && other._value === this._value;
  }

  compareTo(other: JavaObject): int {
    return this.compareTo$character(cast(other, Character));
  }

  compareTo$character(other: Character): int {
    return this._value - other._value;
  }

  override toString(): string {
    return String.fromCharCode(this._value);
  }

  static toString$char(value: char): string {
    return String.fromCharCode(value);
  }

  static getType(value: char): int {
    return categoryNumber(value);
  }

  static isDefined(value: char): boolean {
    return categoryOf(value) !== 'Cn';
  }

  static isLowerCase(value: char): boolean {
    return /\p{Lowercase}/u.test(String.fromCharCode(value));
  }

  static isUpperCase(value: char): boolean {
    return /\p{Uppercase}/u.test(String.fromCharCode(value));
  }

  static isTitleCase(value: char): boolean {
    return categoryOf(value) === 'Lt';
  }

  static isDigit(value: char): boolean {
    return categoryOf(value) === 'Nd';
  }

  static isLetter(value: char): boolean {
    return categoryOf(value).startsWith('L');
  }

  static isLetterOrDigit(value: char): boolean {
    return Character.isLetter(value) || Character.isDigit(value);
  }

  static isJavaLetter(value: char): boolean {
    return Character.isJavaIdentifierStart(value);
  }

  static isJavaLetterOrDigit(value: char): boolean {
    return Character.isJavaIdentifierPart(value);
  }

  static isJavaIdentifierStart(value: char): boolean {
    return /^(L|Nl|Sc|Pc)/.test(categoryOf(value));
  }

  static isJavaIdentifierPart(value: char): boolean {
    return categoryOf(value) === 'Sc' || Character.isUnicodeIdentifierPart(value);
  }

  static isUnicodeIdentifierStart(value: char): boolean {
    return /^(L|Nl)/.test(categoryOf(value));
  }

  static isUnicodeIdentifierPart(value: char): boolean {
    return /^(L|N[ld]|Pc|M[cn])/.test(categoryOf(value)) || Character.isIdentifierIgnorable(value);
  }

  static isIdentifierIgnorable(value: char): boolean {
    return categoryOf(value) === 'Cf' || (Character.isISOControl(value) && !Character.isWhitespace(value));
  }

  static isISOControl(value: char): boolean {
    return categoryOf(value) === 'Cc';
  }

  static isSpace(value: char): boolean {
    return ' \t\n\f\r'.includes(String.fromCharCode(value));
  }

  static isSpaceChar(value: char): boolean {
    return categoryOf(value).startsWith('Z');
  }

  static isWhitespace(value: char): boolean {
    const isControl = (value >= 0x09 && value <= 0x0d) || (value >= 0x1c && value <= 0x1f);
    return isControl || (Character.isSpaceChar(value) && !NO_BREAK_SPACES.includes(value));
  }

  static toLowerCase(value: char): char {
    return lowerCase(value);
  }

  static toUpperCase(value: char): char {
    return upperCase(value);
  }

  static toTitleCase(value: char): char {
    const digraph = DIGRAPHS.find((first) => value >= first && value <= first + 2);
    return digraph ? digraph + 1 : upperCase(value);
  }

  static digit(value: char, radix: int): int {
    return isRadix(radix) && digitValue(value) < radix ? digitValue(value) : -1;
  }

  static getNumericValue(value: char): int {
    if (!/^N[lo]/.test(categoryOf(value))) return digitValue(value);
    const plain = String.fromCharCode(value).normalize('NFKC');
    return /^\d+$/.test(plain) ? Number(plain) : -2;
  }

  static forDigit(digit: int, radix: int): char {
    return isRadix(radix) && digit >= 0 && digit < radix ? digit.toString(radix).charCodeAt(0) : 0;
  }
}
