// The manual's "node contexts": the records label, bounds and action, which say something of each node.

import type { Complain } from '../../widgets/data-problems.ts';
import type { SdlRecord } from './sdl-records.ts';

export interface ByState<T> {
  readonly normal: T;
  readonly highlighted: T;
}

/** How far an item's coloured area lies inside its cell. Negative spacing reaches outside. */
export type Spacing = readonly [left: number, top: number, right: number, bottom: number];

export interface Action {
  readonly link: string;
  readonly target: string;
}

/** The target whose link is another data file, to be shown in place of this one. */
export const IN_PLACE = '_this';
const EVERY_OTHER_NODE = '**';
const SPECIAL_TARGET = /^_(?:self|blan[ck]|parent|top|this)$/i;

export function labels(normal: string, highlighted = normal.toUpperCase()): ByState<string> {
  return { normal, highlighted };
}

/** Every context takes one or two values. */
function valuesOf(record: SdlRecord, wanted: string, complain: Complain): string[] {
  const { name, line, values } = record;
  if (values.length < 1 || values.length > 2)
    complain(line, `"${name}" needs ${wanted}, but has ${values.length} values`);
  return values.slice(0, 2).map((value) => value.text);
}

export function readLabel(record: SdlRecord, complain: Complain): ByState<string> | undefined {
  const [normal, highlighted] = valuesOf(record, 'one or two strings', complain);
  return normal === undefined ? undefined : labels(normal, highlighted);
}

function parseSpacing(text: string): Spacing | undefined {
  const parts = text.trim().split(/[\s,]+/);
  if (parts.length !== 4 || !parts.every((part) => /^[+-]?\d{1,4}$/.test(part))) return undefined;
  const [left = 0, top = 0, right = 0, bottom = 0] = parts.map(Number);
  return [left, top, right, bottom];
}

export function readBounds(record: SdlRecord, complain: Complain): ByState<Spacing> | undefined {
  const [normal, highlighted] = valuesOf(record, 'one or two strings', complain).map((text) => {
    const spacing = parseSpacing(text);
    if (!spacing) complain(record.line, `"${text}" is not four integers of up to four digits`);
    return spacing;
  });
  return normal && { normal, highlighted: highlighted ?? normal };
}

export function readAction(record: SdlRecord, complain: Complain): Action | undefined {
  const [link, target = '_self'] = valuesOf(record, 'a link and at most a target', complain);
  if (link === undefined) return undefined;
  if (record.values[0]?.kind === 'word') {
    complain(record.line, `the link of "${record.name}" is not in quotes`);
    return undefined;
  }
  // The manual spells _blank as _blanc. A frame's own name keeps its case, which browsers mind.
  const frame = SPECIAL_TARGET.test(target) ? target.toLowerCase().replace('_blanc', '_blank') : target;
  return { link: link.trim(), target: frame };
}

/** Gives the look-up of one context by node name. Of two records for a node, the later holds. */
export function readContext<T>(
  records: readonly SdlRecord[],
  read: (record: SdlRecord, complain: Complain) => T | undefined,
  complain: Complain,
): (name: string) => T | undefined {
  const byName = new Map(records.map((record) => [record.name, read(record, complain)]));
  return (name) => byName.get(name) ?? byName.get(EVERY_OTHER_NODE);
}
