import { JavaObject } from '../lang/object.ts';
import { NoSuchElementException } from './exceptions.ts';

export interface Enumeration extends JavaObject {
  hasMoreElements(): boolean;
  nextElement(): JavaObject | null;
}

/** Items that may change while they are enumerated. */
interface Sequence {
  readonly _size: int;
  _at(index: int): JavaObject | null;
}

export class SequenceEnumeration extends JavaObject implements Enumeration {
  private index = 0;

  constructor(private readonly sequence: Sequence) {
    super();
  }

  hasMoreElements(): boolean {
    return this.index < this.sequence._size;
  }

  nextElement(): JavaObject | null {
    if (!this.hasMoreElements()) throw new NoSuchElementException();
    return this.sequence._at(this.index++);
  }
}

export function enumerate(items: readonly (JavaObject | null)[]): Enumeration {
  return new SequenceEnumeration({ _size: items.length, _at: (index) => items[index] ?? null });
}

/** All that an enumeration has left. */
export function remainingOf(enumeration: Enumeration): (JavaObject | null)[] {
  const items = [];
  while (enumeration.hasMoreElements()) items.push(enumeration.nextElement());
  return items;
}
