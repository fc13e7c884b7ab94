import type { Font } from '../../../graphics/types.ts';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../lang/exceptions.ts';
import type { JavaString } from '../../lang/string.ts';
import { oneLine } from './label-face.ts';

export function elementAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (!item) throw new ArrayIndexOutOfBoundsException(index < 0 ? `${index}` : `${index} >= ${items.length}`);
  return item;
}

/** The items of a Choice or List. */
export class ItemList {
  readonly all: JavaString[] = [];
  /** The widest of the first `count` items. */
  private measured: { font?: Font; count: number; width: number } = { count: 0, width: 0 };

  get length(): number {
    return this.all.length;
  }

  at(index: number): JavaString {
    return elementAt(this.all, index);
  }

  indexOf(text: string | null): number {
    return this.all.findIndex((item) => item._text === text);
  }

  /** Where an item is that must be there. */
  find(text: string | null, owner: string): number {
    const index = this.indexOf(text);
    if (index < 0) throw new IllegalArgumentException(`item ${text} not found in ${owner}`);
    return index;
  }

  splice(start: number, count: number, ...items: JavaString[]): void {
    this.all.splice(start, count, ...items);
    if (start < this.measured.count) this.measured = { count: 0, width: 0 };
  }

  /** After items were only appended, it measures only those. */
  widest(font: Font): number {
    if (this.measured.font !== font) this.measured = { font, count: 0, width: 0 };
    const { measured, all } = this;
    for (; measured.count < all.length; measured.count++) {
      measured.width = Math.max(measured.width, font.stringWidth(oneLine(all[measured.count])));
    }
    return measured.width;
  }
}
