import { FIELD } from '../../../shims/graphics/font-files.ts';
import { CONTOUR_EM, MEASURE_EM, scaleMeasure } from '../../../shims/graphics/outlines.ts';
import { pixelContext } from '../../../shims/graphics/strike.ts';
import type { Mask, Metrics, OutlinePoint } from './ask-jdk.ts';
import { RangeEncoder } from './range-encoder.ts';

/** Writes what `readStrike` reads. */
export function writeStrike(codes: readonly number[], metrics: Metrics, masks: readonly Mask[]): Uint8Array {
  const output = new RangeEncoder();
  output.list(metrics.line, (value) => output.number(FIELD.line, value));
  output.table(codes, (index) => {
    const { x, y, width, height, bits } = masks[index] as Mask;
    const advance = metrics.advances[index] as number;
    output.number(FIELD.advance, advance);
    output.number(FIELD.x, x);
    output.number(FIELD.y, y);
    output.number(FIELD.width, x + width - advance);
    output.number(FIELD.height, y + height);
    const mask = Uint8Array.from(bits, Number);
    for (const [at, bit] of mask.entries()) output.bit(pixelContext(mask, width, at), bit);
  });
  return output.finish();
}

/** Drops the repeated first point, and the points that lie halfway between two controls. */
function essentialPoints(contour: OutlinePoint[]): OutlinePoint[] {
  const points = String(contour[0]) === String(contour.at(-1)) ? contour.slice(1) : contour;
  return points.filter(([x, y, onCurve], index) => {
    const before = points.at(index - 1) as OutlinePoint;
    const after = points[(index + 1) % points.length] as OutlinePoint;
    const halfway = Math.hypot(before[0] + after[0] - 2 * x, before[1] + after[1] - 2 * y) < 1;
    return !(onCurve && !before[2] && !after[2] && halfway);
  });
}

function writeContours(output: RangeEncoder, contours: OutlinePoint[][]): void {
  const shrink = (units: number): number => Math.round((units * CONTOUR_EM) / MEASURE_EM);
  let [lastX, lastY] = [0, 0];
  output.list(contours, (contour) =>
    output.list(essentialPoints(contour), ([x, y, onCurve]) => {
      output.number(FIELD.x, shrink(x) - shrink(lastX));
      output.number(FIELD.y, shrink(y) - shrink(lastY));
      output.number(FIELD.onCurve, onCurve);
      [lastX, lastY] = [x, y];
    }),
  );
}

/** Writes what `readOutlines` reads. `bySize` starts at size 1; `full` and `outlines` are at MEASURE_EM. */
export function writeOutlines(
  codes: readonly number[],
  full: Metrics,
  bySize: readonly Metrics[],
  outlines: readonly OutlinePoint[][][],
): Uint8Array {
  const output = new RangeEncoder();
  const writeMeasure = (field: number, group: keyof Metrics, index: number): void => {
    const units = full[group][index] as number;
    output.number(FIELD.width, units);
    output.list(bySize, (metrics, at) =>
      output.number(field, (metrics[group][index] as number) - scaleMeasure(units, at + 1)),
    );
  };
  output.list(full.line, (_, index) => writeMeasure(FIELD.line, 'line', index));
  output.table(codes, (index) => {
    writeMeasure(FIELD.advance, 'advances', index);
    writeContours(output, outlines[index] as OutlinePoint[][]);
  });
  return output.finish();
}
