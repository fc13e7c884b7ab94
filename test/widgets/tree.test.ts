import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TreeModel } from '../../shims/widgets/tree/tree-model.ts';
import { TypeAhead } from '../../shims/widgets/tree/type-ahead.ts';
import { manualClock } from './manual-clock.ts';

const { forest } = fc.letrec((tie) => ({
  forest: fc.array(tie('node'), { maxLength: 4, depthIdentifier: 'tree' }),
  node: fc.record({
    label: fc.string(),
    open: fc.boolean(),
    children: fc.oneof({ maxDepth: 4, depthIdentifier: 'tree' }, fc.constant([]), tie('forest')),
  }),
}));

const showing = (nodes) => nodes.flatMap((node) => [node, ...(node.open ? showing(node.children) : [])]);

describe('TreeModel', () => {
  it('shows the rows whose folders are all open, and finds a hidden row by the folder that hides it', () => {
    fc.assert(
      fc.property(forest, (roots) => {
        const model = new TreeModel(roots);
        for (const row of model.all) model.setOpen(row, row.node.open);
        expect(model.rows.map(({ node }) => node)).toEqual(showing(roots));
        for (const row of model.all) {
          let nearest = row;
          while (!model.rows.includes(nearest)) nearest = nearest.parent;
          expect(model.rows[model.indexOf(row)]).toBe(nearest);
        }
      }),
    );
  });

  it('takes nesting that would overflow the stack', () => {
    let root = { label: 'leaf', children: [] };
    for (let depth = 0; depth < 50_000; depth++) root = { label: 'folder', children: [root] };
    const model = new TreeModel([root]);
    model.reveal(model.all.at(-1));
    expect(model.rows.at(-1).depth).toBe(50_000);
    model.closeAll();
    expect(model.rows.length).toBe(1);
  });
});

describe('TypeAhead', () => {
  const labels = ['Mare', 'Crater', 'Moon', 'Moon dust', 'Mons'];

  it.each([
    ['m', 2],
    ['mm', 3],
    ['mmmm', 0],
    ['MON', 4],
    ['moon d', 3],
    ['x', 0],
  ])('goes by "%s" to entry %i', (typed, expected) => {
    const typeAhead = new TypeAhead(manualClock());
    expect([...typed].reduce((index, key) => typeAhead.find(key, labels, index, String), 0)).toBe(expected);
  });

  it('starts a new word after a pause', () => {
    const clock = manualClock();
    const typeAhead = new TypeAhead(clock);
    typeAhead.find('m', labels, 0, String);
    clock.advance(1000);
    expect(typeAhead.find('c', labels, 2, String)).toBe(1);
  });
});
