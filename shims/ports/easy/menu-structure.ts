import { type Complain, LimitError } from '../../widgets/data-problems.ts';
import type { SdlRecord } from './sdl-records.ts';
import type { Token } from './sdl-tokens.ts';

export const MAX_LEVELS = 32;
export const MAX_BAR_ITEMS = 500;
const ROOT = 'root';

/** A node that is listed in several bars is one object, so a small file cannot unfold into a huge tree. */
export interface StructureNode {
  /** As first written. */
  readonly id: string;
  readonly children: readonly StructureNode[];
  /** How many bars can open from it, one after another. */
  readonly levels: number;
}

function childrenByParent(records: readonly SdlRecord[]): Map<string, Token[]> {
  const lists = new Map<string, Token[]>();
  for (const { name, line, values } of records) {
    const list = (lists.get(name) ?? []).concat(values);
    if (list.length > MAX_BAR_ITEMS) throw new LimitError(`a bar has more than ${MAX_BAR_ITEMS} items`, line);
    lists.set(name, list);
  }
  return lists;
}

/** Links the inner records of `struct` from `root` down. An item that would close a cycle is left out. */
export function readStructure(records: readonly SdlRecord[], complain: Complain): StructureNode {
  const lists = childrenByParent(records);
  const finished = new Map<string, StructureNode>();
  // Named once each: a damaged file may lead back to one node thousands of times.
  const cycleStarts = new Set<string>();

  const visit = (id: string, line: number, ancestors: readonly string[]): StructureNode[] => {
    const name = id.toLowerCase();
    const path = [...ancestors, name];
    if (ancestors.includes(name)) {
      const cycle = path.slice(ancestors.indexOf(name));
      if (!cycleStarts.has(name)) complain(line, `struct has a cycle: ${cycle.join(' > ')}`);
      cycleStarts.add(name);
      return [];
    }
    let node = finished.get(name);
    if (ancestors.length + (node?.levels ?? 0) > MAX_LEVELS) {
      throw new LimitError(`the menu is more than ${MAX_LEVELS} levels deep`, line);
    }
    if (!node) {
      const children = (lists.get(name) ?? []).flatMap((child) => visit(child.text, child.line, path));
      node = { id, children, levels: Math.max(0, ...children.map((child) => child.levels + 1)) };
      finished.set(name, node);
    }
    return [node];
  };

  const [root = { id: ROOT, children: [], levels: 0 }] = visit(ROOT, 1, []);
  if (root.children.length === 0) {
    complain(records[0]?.line ?? 1, 'there is no struct record with a root that lists items');
    return root;
  }
  // Authors took a branch off the menu by leaving it unlisted, so only a cycle in one is a mistake.
  for (const { name, line } of records) visit(name, line, []);
  return root;
}
