import { type Complain, LimitError } from '../../widgets/data-problems.ts';
import {
  type Action,
  type ByState,
  labels,
  readAction,
  readBounds,
  readContext,
  readLabel,
  type Spacing,
} from './menu-contexts.ts';
import { readStructure, type StructureNode } from './menu-structure.ts';
import { type FontChoice, type Palette, readFont, readPalette } from './menu-style.ts';
import { parseRecords, type SdlRecord, SECTIONS } from './sdl-records.ts';

export const MAX_CHARACTERS = 500_000;
const DEFAULT_SPACING: Spacing = [2, 2, 2, 2];

export interface MenuItem {
  readonly label: ByState<string>;
  readonly bounds: ByState<Spacing>;
  readonly action: Action | undefined;
  readonly children: readonly MenuItem[];
}

export interface MenuData {
  /** Those of the root bar. */
  readonly items: readonly MenuItem[];
  /** The most bars that can show at once. */
  readonly levels: number;
  readonly palette: Palette;
  readonly font: FontChoice;
}

function checkSection({ name, line, values: [value] }: SdlRecord, complain: Complain): void {
  if (!SECTIONS.some((section) => section === name)) complain(line, `"${name}" is not one of ${SECTIONS.join(', ')}`);
  else if (value && name !== 'font') complain(value.line, `"${value.text}" in ${name} has no colon after it`);
}

/** Reads an Easy Links data file. */
export function parseMenu(text: string, complain: Complain): MenuData {
  if (text.length > MAX_CHARACTERS) throw new LimitError(`the file has more than ${MAX_CHARACTERS} characters`);
  const sections = parseRecords(text, complain);
  for (const section of sections) checkSection(section, complain);
  const named = (name: (typeof SECTIONS)[number]): SdlRecord[] => sections.filter((section) => section.name === name);
  const inside = (name: (typeof SECTIONS)[number]): SdlRecord[] => named(name).flatMap((section) => section.records);

  const labelOf = readContext(inside('label'), readLabel, complain);
  const boundsOf = readContext(inside('bounds'), readBounds, complain);
  const actionOf = readContext(inside('action'), readAction, complain);
  const items = new Map<StructureNode, MenuItem>();
  const itemOf = (node: StructureNode): MenuItem => {
    const name = node.id.toLowerCase();
    const item = items.get(node) ?? {
      label: labelOf(name) ?? labels(node.id),
      bounds: boundsOf(name) ?? { normal: DEFAULT_SPACING, highlighted: DEFAULT_SPACING },
      action: actionOf(name),
      children: node.children.map(itemOf),
    };
    items.set(node, item);
    return item;
  };

  const root = readStructure(inside('struct'), complain);
  return {
    items: root.children.map(itemOf),
    levels: root.levels,
    palette: readPalette(inside('colors'), complain),
    font: readFont(named('font').at(-1), complain),
  };
}
