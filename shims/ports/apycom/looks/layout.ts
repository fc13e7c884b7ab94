import type { Size } from '../../../graphics/types.ts';
import { inset } from '../../../widgets/rectangle.ts';
import type { Cell } from '../core/look.ts';
import { isSeparator, type MenuItem } from '../core/menu-item.ts';

export interface BarShape {
  readonly horizontal: boolean;
  /** The room that a separator takes along the bar. */
  readonly separator?: number;
  /** Pixels left clear round the items. */
  readonly inset?: number;
}

const ETCHED_SEPARATOR = { inRow: 7, inColumn: 8 };

/** What an item needs along the bar, before the spare room is shared out. */
export type Measure = (item: MenuItem) => number;

/**
 * Each item gets its content plus an equal share of the spare room, which may be less than none. In a row the share is
 * even, and the last item takes what is left; in a column what is left stays empty.
 */
export function layOutBar(items: readonly MenuItem[], size: Size, shape: BarShape, measure: Measure): Cell[] {
  const { horizontal, separator = ETCHED_SEPARATOR[horizontal ? 'inRow' : 'inColumn'] } = shape;
  const area = inset({ x: 0, y: 0, width: size.width, height: size.height }, shape.inset ?? 0);
  const contentOf = (item: MenuItem): number => (isSeparator(item) ? separator : measure(item));
  // In a row the originals take the inset from the last item alone.
  const spare = items.reduce((room, item) => room - contentOf(item), horizontal ? size.width : area.height);
  const buttons = items.filter((item) => !isSeparator(item)).length || 1;
  const padding = Math.trunc(spare / (2 * buttons));
  const share = horizontal ? 2 * padding : Math.trunc(spare / buttons);
  let end = horizontal ? area.x : area.y;
  return items.map((item, index) => {
    const start = end;
    end += contentOf(item);
    if (!isSeparator(item)) end = horizontal && index === items.length - 1 ? area.x + area.width : end + share;
    const box = horizontal ? { ...area, x: start, width: end - start } : { ...area, y: start, height: end - start };
    return { item, box, padding };
  });
}
