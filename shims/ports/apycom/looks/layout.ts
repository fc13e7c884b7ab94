import type { Size } from '../../../graphics/types.ts';
import type { Cell } from '../core/look.ts';
import { isSeparator, type MenuItem } from '../core/menu-item.ts';

/** The room that a separator takes along a bar. */
export interface SeparatorSize {
  readonly inRow: number;
  readonly inColumn: number;
}

export const ETCHED_SEPARATOR: SeparatorSize = { inRow: 7, inColumn: 8 };

/** What an item needs along the bar, before the spare room is shared out. */
export type Measure = (item: MenuItem) => number;

/**
 * Each item gets its content plus an equal share of the spare room, which may be less than none. In a row the share is
 * even, and the last item takes what is left; in a column what is left stays empty.
 */
export function layOutBar(
  items: readonly MenuItem[],
  { width, height }: Size,
  horizontal: boolean,
  measure: Measure,
  separator: SeparatorSize = ETCHED_SEPARATOR,
): Cell[] {
  const separatorSize = horizontal ? separator.inRow : separator.inColumn;
  const contentOf = (item: MenuItem): number => (isSeparator(item) ? separatorSize : measure(item));
  const spare = items.reduce((room, item) => room - contentOf(item), horizontal ? width : height);
  const buttons = items.filter((item) => !isSeparator(item)).length || 1;
  const padding = Math.trunc(spare / (2 * buttons));
  const share = horizontal ? 2 * padding : Math.trunc(spare / buttons);
  let end = 0;
  return items.map((item, index) => {
    const start = end;
    end += contentOf(item);
    if (!isSeparator(item)) end = horizontal && index === items.length - 1 ? width : end + share;
    const length = end - start;
    const box = horizontal ? { x: start, y: 0, width: length, height } : { x: 0, y: start, width, height: length };
    return { item, box, padding };
  });
}
