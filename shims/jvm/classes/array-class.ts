import { Access } from '../class-file/access.ts';
import { dotted } from '../class-file/descriptor.ts';
import { cpu } from '../cpu.ts';
import { machine } from '../machine.ts';
import { javaError } from '../throwing.ts';
import type { Reference, ReferenceArray } from '../values.ts';
import { JavaClass } from './java-class.ts';

/** The most that one `new` may ask for. Browsers of the time gave all applets together 64 to 96 MB. */
const MAX_ALLOCATION_BYTES = 256 * 2 ** 20;
const ELEMENT_BYTES: Readonly<Record<string, number>> = { Z: 1, B: 1, C: 2, S: 2, I: 4, F: 4 };
const WIDEST_ELEMENT_BYTES = 8;
/** What an empty array costs. */
const HEADER_BYTES = 64;

export class ArrayClass extends JavaClass {
  override readonly loader: JavaClass['loader'];
  private readonly elementBytes: number;
  /** Makes an array of a length that is known to be fine. */
  readonly make: (length: number) => Reference;

  constructor(readonly component: JavaClass) {
    const { library, core } = machine;
    super(`[${component.descriptor}`, Access.Public | Access.Final | Access.Abstract, library.objectClass, [
      library.require('java/lang/Cloneable'),
      library.require('java/io/Serializable'),
    ]);
    this.loader = component.loader;
    this.elementBytes = ELEMENT_BYTES[component.descriptor] ?? WIDEST_ELEMENT_BYTES;
    this.make = core.arrayMaker(this);
  }

  protected override derivesFrom(other: JavaClass): boolean {
    return other instanceof ArrayClass ? this.component.isSubtypeOf(other.component) : super.derivesFrom(other);
  }

  /** Gives the length back, if an array may have it. */
  checkLength(length: number): number {
    if (length < 0) throw javaError('NegativeArraySizeException', String(length));
    checkSize(length * this.elementBytes);
    cpu.fuel -= length >> 6;
    return length;
  }

  /** `new T[a][b]...`, with as many lengths as are given. */
  allocate(...lengths: number[]): Reference {
    let bytes = 0;
    let arrays = 1;
    let type: JavaClass = this;
    for (const length of lengths) {
      const level = type as ArrayClass;
      bytes += arrays * (HEADER_BYTES + level.checkLength(length) * level.elementBytes);
      arrays *= length;
      type = level.component;
    }
    checkSize(bytes);
    return this.fill(lengths);
  }

  private fill([length, ...inner]: number[]): Reference {
    const array = this.make(length as number);
    if (inner.length > 0) {
      const items = (array as ReferenceArray).$items;
      for (let index = 0; index < items.length; index++) items[index] = (this.component as ArrayClass).fill(inner);
    }
    return array;
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_ALLOCATION_BYTES) throw javaError('OutOfMemoryError', 'Java heap space');
}

export function arrayOf(component: JavaClass): ArrayClass {
  component.arrayClass ??= new ArrayClass(component);
  return component.arrayClass as ArrayClass;
}

/** For `aastore`: throws unless an object of the class may go into the array. */
export function checkStore(array: Reference, type: JavaClass): void {
  if (!type.isSubtypeOf((array.$class as ArrayClass).component)) {
    throw javaError('ArrayStoreException', dotted(type.name));
  }
}
