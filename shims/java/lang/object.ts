import { dotted } from '../../jvm/class-file/descriptor.ts';
import type { JavaClass } from '../../jvm/classes/java-class.ts';
import { type Monitor, monitorOf } from '../../jvm/threads/monitor.ts';
import type { Blocking } from '../../jvm/values.ts';
import { type Class, classOf } from './class.ts';
import { CloneNotSupportedException } from './exceptions.ts';
import { identityHashCode } from './identity-hash.ts';
import { isInstance } from './instance-of.ts';
import { toTimeout } from './timeout.ts';

export class JavaObject {
  declare readonly $class: JavaClass;
  declare $monitor?: Monitor;

  Object(): this {
    return this;
  }

  getClass(): Class {
    return classOf(this.$class);
  }

  hashCode(): int {
    return identityHashCode(this);
  }

  equals(other: JavaObject | null): boolean {
    return this === other;
  }

  clone(): JavaObject {
    if (!isInstance(this as JavaObject, 'java.lang.Cloneable')) {
      throw new CloneNotSupportedException(dotted(this.$class.name));
    }
    return this._copy();
  }

  /** What `clone` makes: an object of the same class, with the same values in its fields. */
  _copy(): JavaObject {
    const copy = Object.assign(new (this.constructor as typeof JavaObject)(), this);
    if (copy.$monitor) copy.$monitor = undefined;
    return copy;
  }

  toString(): string {
    return `${dotted(this.$class.name)}@${(this.hashCode() >>> 0).toString(16)}`;
  }

  notify(): void {
    monitorOf(this).notify(1);
  }

  notifyAll(): void {
    monitorOf(this).notify(Infinity);
  }

  *wait(milliseconds: long = 0n, nanoseconds: int = 0): Blocking {
    yield* monitorOf(this).wait(toTimeout(milliseconds, nanoseconds) || Infinity);
  }

  finalize(): void {}
}
