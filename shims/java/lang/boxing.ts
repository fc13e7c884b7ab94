// Between the engine's values and their wrapper objects, for reflection and serialization.
import { isReference } from '../../jvm/class-file/descriptor.ts';
import type { JavaClass } from '../../jvm/classes/java-class.ts';
import { cpu } from '../../jvm/cpu.ts';
import { type Marshal, primitiveMarshal } from '../../jvm/library/marshal.ts';
import { fromBigInt, toBigInt } from '../../jvm/long.ts';
import { machine } from '../../jvm/machine.ts';
import type { Value } from '../../jvm/values.ts';
import { JavaBoolean } from './boolean.ts';
import { Byte } from './byte.ts';
import { Character } from './character.ts';
import { Double, Float } from './double.ts';
import { IllegalArgumentException } from './exceptions.ts';
import { Integer } from './integer.ts';
import { Long } from './long.ts';
import type { BoxedNumber } from './number.ts';
import type { JavaObject } from './object.ts';
import { Short } from './short.ts';

const BOXES = { B: Byte, S: Short, C: Character, I: Integer, F: Float, D: Double, J: Long, Z: JavaBoolean } as const;
/** For each primitive type, those that widen to it. */
const SOURCES: Readonly<Record<string, string>> = {
  B: 'B',
  S: 'BS',
  C: 'C',
  I: 'BSCI',
  J: 'BSCIJ',
  F: 'BSCIJF',
  D: 'BSCIJFD',
  Z: 'Z',
};

/** A long's high word must still be in `cpu.high`. */
export function box(value: Value | undefined, descriptor: string): JavaObject | null {
  if (descriptor === 'V' || isReference(descriptor)) return (value ?? null) as JavaObject | null;
  if (descriptor === 'J') return new Long(toBigInt(value as number, cpu.high));
  return descriptor === 'Z' ? new JavaBoolean(value !== 0) : new BOXES[descriptor as 'I'](value as number);
}

/** Widens where Java would. A long's high word is left in `cpu.high`. */
export function unbox(object: JavaObject | null, type: JavaClass): Value {
  const { descriptor } = type;
  const fits = isReference(descriptor)
    ? object === null || object.$class.isSubtypeOf(type)
    : [...(SOURCES[descriptor] ?? '')].some((letter) => object instanceof BOXES[letter as 'I']);
  if (!fits) throw new IllegalArgumentException('argument type mismatch');
  if (isReference(descriptor)) return object;
  const { _value: value } = object as BoxedNumber | Long | JavaBoolean;
  if (descriptor === 'J') return fromBigInt(BigInt(value));
  return descriptor === 'F' ? Math.fround(Number(value)) : Number(value);
}

/** As `box`, from a primitive as the library holds it. */
export function boxAs(letter: string, value: number | long | boolean): JavaObject | null {
  return box((primitiveMarshal(letter) as Marshal).toEngine(value), letter);
}

/** As `unbox`, to a primitive as the library holds it. */
export function unboxAs<T>(letter: string, object: JavaObject | null): T {
  const value = unbox(object, machine.library.primitive(letter) as JavaClass);
  return (primitiveMarshal(letter) as Marshal).toLibrary(value, cpu.high) as T;
}
