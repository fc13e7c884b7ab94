// LiveConnect: how a script's values become Java's, and how well each fits a parameter.
import { isReference } from '../../../jvm/class-file/descriptor.ts';
import { ArrayClass } from '../../../jvm/classes/array-class.ts';
import type { JavaClass } from '../../../jvm/classes/java-class.ts';
import { cpu } from '../../../jvm/cpu.ts';
import { writeElement } from '../../../jvm/interpreter/array-access.ts';
import { primitiveMarshal } from '../../../jvm/library/marshal.ts';
import { doubleToInt, doubleToLong } from '../../../jvm/long.ts';
import type { Value } from '../../../jvm/values.ts';
import { JavaBoolean } from '../../lang/boolean.ts';
import { Double } from '../../lang/double.ts';
import { Integer } from '../../lang/integer.ts';
import type { JavaObject } from '../../lang/object.ts';
import { JavaString } from '../../lang/string.ts';
import { ScriptObject } from '../../netscape/javascript/js-object.ts';

/** A way to pass a value. Of several overloads, the one whose costs add up to least is called. */
export interface Conversion {
  readonly cost: number;
  /** For a long, the high word is in `cpu.high`. */
  convert(): Value;
}

/** Gives the Java object behind a script's value, if there is one. */
export type Unwrap = (value: unknown) => JavaObject | undefined;

/** The primitive types that a kind of value may become, the best first. */
const WHOLE_NUMBER_ORDER = 'IJDFSBC';
const FRACTION_ORDER = 'DFJISBC';
const AS_OBJECT = 10;
const AS_TEXT = 30;
const ACROSS_KINDS = 40;

function primitive(number: number, letter: string, cost: number): Conversion {
  const convert = (): Value => {
    if (letter === 'J') return doubleToLong(number);
    if (letter === 'Z') return number ? 1 : 0;
    return primitiveMarshal(letter)?.toEngine('FD'.includes(letter) ? number : doubleToInt(number)) as number;
  };
  return { cost, convert };
}

function toPrimitive(value: unknown, letter: string): Conversion | undefined {
  if (letter === 'Z') {
    const truth = value === 'false' ? 0 : Number(Boolean(value));
    return primitive(truth, letter, typeof value === 'boolean' ? 0 : ACROSS_KINDS + AS_OBJECT);
  }
  if (letter === 'C' && typeof value === 'string' && value.length === 1) {
    return primitive(value.charCodeAt(0), letter, AS_OBJECT * 2);
  }
  const number = typeof value === 'symbol' || typeof value === 'function' ? Number.NaN : Number(value ?? 0);
  if (Number.isNaN(number) && typeof value !== 'number') return undefined;
  const order = (number | 0) === number ? WHOLE_NUMBER_ORDER : Number.isInteger(number) ? 'JDFISBC' : FRACTION_ORDER;
  return primitive(number, letter, order.indexOf(letter) + (typeof value === 'number' ? 0 : ACROSS_KINDS));
}

/** The object that a value is where any will do. */
export function toObject(value: unknown, unwrap: Unwrap): JavaObject | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return new JavaString(value);
  if (typeof value === 'boolean') return new JavaBoolean(value);
  if (typeof value === 'number') return (value | 0) === value ? new Integer(value | 0) : new Double(value);
  return unwrap(value) ?? new ScriptObject(value as object);
}

function toArray(items: readonly unknown[], type: ArrayClass, unwrap: Unwrap): Conversion | undefined {
  const { component } = type;
  const conversions = Array.from(items, (item) => conversionOf(item, component, unwrap));
  if (conversions.includes(undefined)) return undefined;
  const convert = (): Value => {
    const array = type.allocate(items.length);
    for (const [index, each] of conversions.entries()) writeElement(array, index, each?.convert() ?? null, cpu.high);
    return array;
  };
  return { cost: conversions.reduce((most, each) => Math.max(most, each?.cost ?? 0), 0), convert };
}

/** Undefined where the value cannot be of the type. */
export function conversionOf(value: unknown, type: JavaClass, unwrap: Unwrap): Conversion | undefined {
  if (!isReference(type.descriptor)) return toPrimitive(value, type.descriptor);
  if (type instanceof ArrayClass && Array.isArray(value)) return toArray(value, type, unwrap);
  const object =
    type === Double.prototype.$class && typeof value === 'number' ? new Double(value) : toObject(value, unwrap);
  if (object === null) return { cost: 0, convert: () => null };
  if (object.$class.isSubtypeOf(type)) {
    const distance = type.superclass ? object.$class.lineage.indexOf(type) : AS_OBJECT;
    const isBoxed = typeof value === 'number' || typeof value === 'boolean';
    return { cost: Math.max(distance, 0) + (isBoxed ? AS_OBJECT : 0), convert: () => object };
  }
  return type === JavaString.prototype.$class
    ? { cost: AS_TEXT, convert: () => new JavaString(String(value)) }
    : undefined;
}
