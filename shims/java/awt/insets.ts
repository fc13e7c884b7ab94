import type { Serializable } from '../io/serializable.ts';
import { describe } from '../lang/describe.ts';
import type { Cloneable } from '../lang/interfaces.ts';
import { JavaObject } from '../lang/object.ts';

export class Insets extends JavaObject implements Serializable, Cloneable {
  constructor(
    public top: int = 0,
    public left: int = 0,
    public bottom: int = 0,
    public right: int = 0,
  ) {
    super();
  }

  Insets(top: int, left: int, bottom: int, right: int): this {
    return Object.assign(this, { top, left, bottom, right });
  }

  set(top: int, left: int, bottom: int, right: int): void {
    this.Insets(top, left, bottom, right);
  }

  override equals(other: JavaObject | null): boolean {
    return (
      other instanceof Insets &&
      (['top', 'left', 'bottom', 'right'] as const).every((side) => other[side] === this[side])
    );
  }

  override hashCode(): int {
    return this.top ^ (this.left << 8) ^ (this.bottom << 16) ^ (this.right << 24);
  }

  override toString(): string {
    return describe(this, { top: this.top, left: this.left, bottom: this.bottom, right: this.right });
  }
}
