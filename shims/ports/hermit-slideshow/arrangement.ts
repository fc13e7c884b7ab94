import type { Rectangle, Size } from '../../graphics/types.ts';
import type { Alignment } from '../../widgets/controls/label.ts';

/** Between a picture and its text. */
const GAP = 6;

export interface Arrangement {
  /** It may reach past the area, which then shows only a part. */
  readonly picture: Rectangle | undefined;
  readonly text: Rectangle;
  readonly alignment: Alignment;
}

export function alignedX(area: Rectangle, width: number, alignment: Alignment): number {
  const spare = area.width - width;
  return area.x + { left: 0, center: spare >> 1, right: spare }[alignment];
}

const alignmentOf = (digit: number): Alignment => (digit === 0 ? 'left' : digit === 1 ? 'center' : 'right');

/** The nine layouts. The tens put the picture left, centre or right; the units align the text in what remains. */
export function arrange(area: Rectangle, layout: number, size: Size | undefined): Arrangement {
  const alignment = alignmentOf(layout % 10);
  if (!size) return { picture: undefined, text: area, alignment };
  const place = alignmentOf(Math.floor(layout / 10) - 1);
  const picture = { x: alignedX(area, size.width, place), y: area.y, width: size.width, height: size.height };
  if (place === 'center') {
    const height = Math.max(0, area.height - size.height - GAP);
    return { picture, text: { ...area, y: area.y + area.height - height, height }, alignment };
  }
  const width = Math.max(0, area.width - size.width - GAP);
  return { picture, text: { ...area, x: place === 'left' ? area.x + area.width - width : area.x, width }, alignment };
}
