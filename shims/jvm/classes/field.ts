import { isReference } from '../class-file/descriptor.ts';
import { cpu } from '../cpu.ts';
import { propertiesOf, type Reference, type Value } from '../values.ts';
import { Member } from './member.ts';
import { propertyKeys } from './property-keys.ts';

/** A static field ignores `target`. A long's high word is read into `cpu.high`, and written from `high`. */
export abstract class Field extends Member {
  abstract get(target: Reference | null): Value;
  abstract set(target: Reference | null, value: Value, high: number): void;
}

export class InstanceField extends Field {
  readonly key: string = propertyKeys.field();
  readonly highKey: string | undefined = this.descriptor === 'J' ? propertyKeys.field() : undefined;

  /** Its properties, with their first values. */
  get defaults(): [string, Value][] {
    const low: [string, Value] = [this.key, isReference(this.descriptor) ? null : 0];
    return this.highKey ? [low, [this.highKey, 0]] : [low];
  }

  override get(target: Reference | null): Value {
    if (this.highKey) cpu.high = propertiesOf<number>(target)[this.highKey] as number;
    return propertiesOf<Value>(target)[this.key] as Value;
  }

  override set(target: Reference | null, value: Value, high: number): void {
    propertiesOf<Value>(target)[this.key] = value;
    if (this.highKey) propertiesOf<number>(target)[this.highKey] = high;
  }
}

/** A typed array for each number keeps it unboxed, which a property of a shared shape would not. */
function createCell(descriptor: string): Record<number, Value> {
  if (isReference(descriptor)) return [null];
  return descriptor === 'D' || descriptor === 'F' ? new Float64Array(1) : new Int32Array(2);
}

export class StaticField extends Field {
  /** The value at 0, and a long's high word at 1. */
  readonly cell: Record<number, Value> = createCell(this.descriptor);

  override get(): Value {
    if (this.descriptor === 'J') cpu.high = this.cell[1] as number;
    return this.cell[0] as Value;
  }

  override set(_target: Reference | null, value: Value, high: number): void {
    this.cell[0] = value;
    if (this.descriptor === 'J') this.cell[1] = high;
  }
}
