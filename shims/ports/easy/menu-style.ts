import type { Complain } from '../../widgets/data-problems.ts';
import type { SdlRecord } from './sdl-records.ts';

export interface FontChoice {
  readonly name: string;
  readonly style: number;
  readonly size: number;
}

/** The lists of the `colors` record. The manual gives no defaults, so these are ours. */
const DEFAULT_COLORS = {
  bars: [0x000080, 0x006060],
  items_n: [],
  items_h: [0xffffff],
  root: [],
  text_n: [0xffffff],
  text_h: [0x000000],
};

export type Palette = Readonly<Record<keyof typeof DEFAULT_COLORS, readonly number[]>>;

export interface BarColors {
  readonly bar: number;
  readonly item: number;
  readonly text: number;
  readonly highlightedItem: number;
  readonly highlightedText: number;
}

export const MAX_FONT_SIZE = 200;
const DEFAULT_FONT: FontChoice = { name: 'Dialog', style: 0, size: 12 };
const STYLE_BITS: ReadonlyMap<string, number> = new Map([
  ['plain', 0],
  ['bold', 1],
  ['italic', 2],
]);

function readColors(record: SdlRecord, complain: Complain): number[] {
  return record.values.flatMap(({ text, line }) => {
    const digits = /^#?([\da-f]{6})$/i.exec(text.trim())?.[1];
    if (!digits) complain(line, `"${text}" is not a colour of six hexadecimal digits`);
    return digits ? [Number.parseInt(digits, 16)] : [];
  });
}

export function readPalette(records: readonly SdlRecord[], complain: Complain): Palette {
  let palette: Palette = DEFAULT_COLORS;
  for (const record of records) {
    if (!Object.hasOwn(DEFAULT_COLORS, record.name)) {
      complain(record.line, `"${record.name}" is not one of ${Object.keys(DEFAULT_COLORS).join(', ')}`);
      continue;
    }
    const colors = readColors(record, complain);
    if (colors.length > 0) palette = { ...palette, [record.name]: colors };
  }
  return palette;
}

/** The root bar is level 0. Each list repeats when it runs out. */
export function colorsOfLevel(palette: Palette, level: number): BarColors {
  const pick = (list: readonly number[], otherwise = 0): number => list[level % list.length] ?? otherwise;
  const [rootBar, rootItem] = level === 0 ? palette.root : [];
  const bar = rootBar ?? pick(palette.bars);
  return {
    bar,
    item: rootItem ?? pick(palette.items_n, bar),
    text: pick(palette.text_n),
    highlightedItem: pick(palette.items_h),
    highlightedText: pick(palette.text_h),
  };
}

/** The face, the size and the styles are told apart by their form, so they may come in any order. */
export function readFont(record: SdlRecord | undefined, complain: Complain): FontChoice {
  let { name, style, size } = DEFAULT_FONT;
  for (const { kind, text, line } of record?.values ?? []) {
    const bits = STYLE_BITS.get(text.toLowerCase());
    if (bits !== undefined) style |= bits;
    else if (/^\d+$/.test(text)) {
      if (Number(text) >= 1 && Number(text) <= MAX_FONT_SIZE) size = Number(text);
      else complain(line, `the font size ${text} is not between 1 and ${MAX_FONT_SIZE}`);
    } else if (kind === 'word') complain(line, `"${text}" is not plain, bold or italic`);
    else name = text.trim();
  }
  return { name, style, size };
}
