import type { Block } from './flow-graph.ts';

/** Blocks that can all reach each other. Compilers give a loop one entry; subroutines and obfuscators give it several. */
export interface Loop {
  readonly entries: readonly Block[];
  readonly members: ReadonlySet<Block>;
  readonly body: Region;
}

/** Blocks and loops, in an order in which every jump among them goes forward. */
export type Region = readonly (Block | Loop)[];

export function isLoop(item: Block | Loop): item is Loop {
  return 'body' in item;
}

/** Tarjan's strongly connected components, in topological order. */
function components(roots: readonly Block[], successorsOf: (block: Block) => Block[]): Block[][] {
  const found: Block[][] = [];
  const stack: Block[] = [];
  const lowest = new Map<Block, number>();
  const visit = (block: Block): number => {
    const known = lowest.get(block);
    if (known !== undefined) return known;
    const depth = stack.push(block) - 1;
    lowest.set(block, depth);
    const low = Math.min(depth, ...successorsOf(block).map(visit));
    lowest.set(block, low);
    if (low < depth) return low;
    const component = stack.splice(depth);
    for (const member of component) lowest.set(member, Infinity);
    found.push(component);
    return Infinity;
  };
  roots.forEach(visit);
  return found.reverse();
}

/** Finds the loops, then with the jumps back to their entries left out, the loops inside those, and so on. */
export function findRegions(blocks: ReadonlyMap<number, Block>, entry: Block): Region {
  const allSuccessors = (block: Block): Block[] => block.successors.map((start) => blocks.get(start) as Block);

  const split = (members: ReadonlySet<Block>, roots: readonly Block[], cut: readonly Block[]): Region => {
    // Later blocks are visited first, so that the order stays close to the bytecode's.
    const successorsOf = (block: Block): Block[] =>
      allSuccessors(block)
        .filter((next) => members.has(next) && !cut.includes(next))
        .sort((a, b) => b.start - a.start);
    return components(roots, successorsOf).map((component) => {
      const first = component[0] as Block;
      if (component.length === 1 && !successorsOf(first).includes(first)) return first;
      const inside = new Set(component);
      const entered = new Set([...roots, ...[...members].filter((block) => !inside.has(block)).flatMap(successorsOf)]);
      const entries = component.filter((block) => entered.has(block));
      return { entries, members: inside, body: split(inside, entries, entries) };
    });
  };
  return split(new Set(blocks.values()), [entry], []);
}
