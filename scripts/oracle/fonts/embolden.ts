import type { Mask } from './ask-jdk.ts';

/** The hints of the bundled sans bold faces leave one-pixel stems at these sizes, where Arial had two. */
export function needsEmboldening(family: string, style: number, size: number): boolean {
  return family === 'sans' && (style & 1) === 1 && (size === 11 || size === 12);
}

/** Doubles each lone pixel of a row, inwards so that letters stay apart, and only where a gap remains. */
function emboldenRow(row: string): string {
  const ink = [...row].map((bit) => bit === '1');
  const bold = [...ink];
  for (const x of ink.keys()) {
    if (!ink[x] || ink[x - 1] || ink[x + 1]) continue;
    const inwards = x < row.length / 2 ? 1 : -1;
    const side = [inwards, -inwards].find((step) => ink[x + step] === false && !bold[x + 2 * step]);
    if (side) bold[x + side] = true;
  }
  return bold.map(Number).join('');
}

export function embolden(mask: Mask): Mask {
  if (mask.width === 0) return mask;
  const width = Math.max(2, mask.width);
  const rowAt = (y: number): string => mask.bits.slice(y * mask.width, (y + 1) * mask.width).padEnd(width, '0');
  const x = mask.x > 0 ? mask.x + mask.width - width : mask.x;
  return { ...mask, x, width, bits: Array.from({ length: mask.height }, (_, y) => emboldenRow(rowAt(y))).join('') };
}
