import { ArrayClass, arrayOf } from '../../../jvm/classes/array-class.ts';
import type { JavaClass } from '../../../jvm/classes/java-class.ts';
import { cpu } from '../../../jvm/cpu.ts';
import { readElement, writeElement } from '../../../jvm/interpreter/array-access.ts';
import type { IntArray } from '../arrays.ts';
import { box, boxAs, unbox, unboxAs } from '../boxing.ts';
import type { Class } from '../class.ts';
import { IllegalArgumentException } from '../exceptions.ts';
import { JavaObject } from '../object.ts';

const MAX_DIMENSIONS = 255;

function componentOf({ $class: type }: JavaObject): JavaClass {
  if (!(type instanceof ArrayClass)) throw new IllegalArgumentException('Argument is not an array');
  return type.component;
}

function allocate({ _type: component }: Class, lengths: readonly int[]): JavaObject {
  if (component.descriptor === 'V' || lengths.length === 0 || lengths.length > MAX_DIMENSIONS) {
    throw new IllegalArgumentException();
  }
  return (lengths.reduce(arrayOf, component) as ArrayClass).allocate(...lengths) as JavaObject;
}

export class JavaArray extends JavaObject {
  static newInstance(component: Class, length: int): JavaObject {
    return allocate(component, [length]);
  }

  static newInstance$nested(component: Class, lengths: IntArray): JavaObject {
    return allocate(component, [...lengths]);
  }

  static getLength(array: JavaObject): int {
    componentOf(array);
    return (array as IntArray).length;
  }

  static get(array: JavaObject, index: int): JavaObject | null {
    const { descriptor } = componentOf(array);
    return box(readElement(array, index), descriptor);
  }

  static set(array: JavaObject, index: int, value: JavaObject | null): void {
    writeElement(array, index, unbox(value, componentOf(array)), cpu.high);
  }

  static getBoolean(array: JavaObject, index: int): boolean {
    return unboxAs('Z', JavaArray.get(array, index));
  }

  static setBoolean(array: JavaObject, index: int, value: boolean): void {
    JavaArray.set(array, index, boxAs('Z', value));
  }

  static getByte(array: JavaObject, index: int): byte {
    return unboxAs('B', JavaArray.get(array, index));
  }

  static setByte(array: JavaObject, index: int, value: byte): void {
    JavaArray.set(array, index, boxAs('B', value));
  }

  static getChar(array: JavaObject, index: int): char {
    return unboxAs('C', JavaArray.get(array, index));
  }

  static setChar(array: JavaObject, index: int, value: char): void {
    JavaArray.set(array, index, boxAs('C', value));
  }

  static getShort(array: JavaObject, index: int): short {
    return unboxAs('S', JavaArray.get(array, index));
  }

  static setShort(array: JavaObject, index: int, value: short): void {
    JavaArray.set(array, index, boxAs('S', value));
  }

  static getInt(array: JavaObject, index: int): int {
    return unboxAs('I', JavaArray.get(array, index));
  }

  static setInt(array: JavaObject, index: int, value: int): void {
    JavaArray.set(array, index, boxAs('I', value));
  }

  static getLong(array: JavaObject, index: int): long {
    return unboxAs('J', JavaArray.get(array, index));
  }

  static setLong(array: JavaObject, index: int, value: long): void {
    JavaArray.set(array, index, boxAs('J', value));
  }

  static getFloat(array: JavaObject, index: int): float {
    return unboxAs('F', JavaArray.get(array, index));
  }

  static setFloat(array: JavaObject, index: int, value: float): void {
    JavaArray.set(array, index, boxAs('F', value));
  }

  static getDouble(array: JavaObject, index: int): double {
    return unboxAs('D', JavaArray.get(array, index));
  }

  static setDouble(array: JavaObject, index: int, value: double): void {
    JavaArray.set(array, index, boxAs('D', value));
  }
}
