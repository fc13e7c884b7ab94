import { dotted } from '../../jvm/class-file/descriptor.ts';
import { type JavaClass, PrimitiveClass } from '../../jvm/classes/java-class.ts';
import type { Blocking } from '../../jvm/values.ts';
import type { Serializable } from '../io/serializable.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';
import { ClassNotFoundException } from './exceptions.ts';
import { JavaObject } from './object.ts';

export function classOf(type: JavaClass): Class {
  type.mirror ??= new Class(type);
  return type.mirror as Class;
}

export class Class extends JavaObject implements Serializable {
  constructor(readonly _type: JavaClass) {
    super();
  }

  static *forName(name: string): Blocking<Class> {
    const type = name.includes('/') ? undefined : yield* currentSandbox().loader.find(name.replaceAll('.', '/'));
    if (!type) throw new ClassNotFoundException(name);
    yield* type.initialize();
    return classOf(type);
  }

  getName(): string {
    return dotted(this._type.name);
  }

  isInterface(): boolean {
    return this._type.isInterface;
  }

  isPrimitive(): boolean {
    return this._type instanceof PrimitiveClass;
  }

  override toString(): string {
    return `${this.isInterface() ? 'interface ' : this.isPrimitive() ? '' : 'class '}${this.getName()}`;
  }
}
