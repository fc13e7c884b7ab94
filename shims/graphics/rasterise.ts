import type { Glyph, Point } from './types.ts';

const { ceil, floor, max, min } = Math;

/** As in TrueType: a point off the curve is a quadratic control, and between two of them lies a point on it. */
export type Contour = readonly (Point & { readonly onCurve: boolean })[];
type Axis = keyof Point;

/** The corners of a polygon that follows a contour. */
function flatten(contour: Contour, scale: number): Point[] {
  const steps = 2 + ceil(scale * 8);
  return contour.flatMap((point, index) => {
    const ends = [contour.at(index - 1), contour[index + 1] ?? contour[0]] as Contour;
    return Array.from({ length: point.onCurve ? 1 : steps + 1 }, (_, step) => {
      const weights = point.onCurve ? [0, 0] : [(1 - step / steps) ** 2, (step / steps) ** 2];
      const along = (axis: Axis): number =>
        ends.reduce(
          (sum, end, at) => sum + ((weights[at] as number) * (end[axis] - point[axis])) / (end.onCurve ? 1 : 2),
          point[axis],
        );
      return { x: along('x') * scale, y: along('y') * scale };
    });
  });
}

/** Calls `found` for each stretch of a line through pixel centres that is inside, by the non-zero rule. */
function scan(
  polygons: Point[][],
  across: Axis,
  along: Axis,
  found: (line: number, from: number, to: number) => void,
): void {
  const crossings: [line: number, at: number, turn: number][] = [];
  for (const polygon of polygons) {
    polygon.forEach((b, index) => {
      const a = polygon.at(index - 1) as Point;
      const rise = b[across] - a[across];
      for (let line = ceil(min(a[across], b[across]) - 0.5); line + 0.5 < max(a[across], b[across]); line++) {
        crossings.push([line, a[along] + ((line + 0.5 - a[across]) * (b[along] - a[along])) / rise, Math.sign(rise)]);
      }
    });
  }
  let winding = 0;
  let from = 0;
  for (const [line, at, turn] of crossings.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (winding === 0) from = at;
    winding += turn;
    if (winding === 0) found(line, from, at);
  }
}

/** Sets the pixels whose centres are inside, and with `hairlines` one more wherever a stroke slips between two. */
export function rasterise(contours: readonly Contour[], scale: number, advance: number, hairlines: boolean): Glyph {
  const polygons = contours.map((contour) => flatten(contour, scale));
  const extent = (axis: Axis): [number, number] => {
    const values = polygons.flat().map((point) => point[axis]);
    const low = floor(min(0, ...values));
    return [low, ceil(max(0, ...values)) - low];
  };
  const [x, width] = extent('x');
  const [y, height] = extent('y');
  const mask = new Uint8Array(width * height);
  scan(polygons, 'y', 'x', (row, from, to) => {
    const start = (row - y) * width - x;
    mask.fill(255, start + ceil(from - 0.5), start + ceil(to - 0.5));
    if (hairlines) mask[start + floor((from + to) / 2)] = 255;
  });
  scan(polygons, 'x', 'y', (column, from, to) => {
    if (hairlines) mask[(floor((from + to) / 2) - y) * width + column - x] = 255;
  });
  return { x, y, width, height, advance, mask };
}
