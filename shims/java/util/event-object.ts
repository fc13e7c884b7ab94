import { dotted } from '../../jvm/class-file/descriptor.ts';
import type { Serializable } from '../io/serializable.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';
import { JavaObject } from '../lang/object.ts';
import { textOf } from '../lang/string.ts';

export interface EventListener extends JavaObject {}

export class EventObject extends JavaObject implements Serializable {
  protected source: JavaObject | null = null;

  EventObject(source: JavaObject | null): this {
    if (source === null) throw new IllegalArgumentException('null source');
    this.source = source;
    return this;
  }

  getSource(): JavaObject | null {
    return this.source;
  }

  override toString(): string {
    return `${dotted(this.$class.name)}[source=${textOf(this.source)}]`;
  }
}
