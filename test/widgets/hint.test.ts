import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Hint } from '../../shims/widgets/hint.ts';
import { wrapText } from '../../shims/widgets/wrap-text.ts';
import { manualClock } from './manual-clock.ts';

const monospaced = { stringWidth: (text) => text.length };

describe('Hint', () => {
  it('shows after a full rest, and then needs no timer', () => {
    const clock = manualClock();
    const hint = new Hint(clock, 500, () => {});
    hint.schedule('first', { x: 0, y: 0 });
    clock.advance(400);
    hint.schedule('second', { x: 1, y: 2 });
    clock.advance(400);
    expect(hint.shown).toBeUndefined();
    clock.advance(100);
    expect(hint.shown).toEqual({ text: 'second', at: { x: 1, y: 2 } });
    expect(clock.pending).toBe(0);
  });
});

describe('wrapText', () => {
  it('breaks at spaces, at line ends and inside a word that is too long', () => {
    expect(wrapText('one two three\n\nabcdefghij', monospaced, 7)).toEqual(['one two', 'three', '', 'abcdefg', 'hij']);
  });

  it('keeps every letter, within the width', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n') }),
        fc.integer({ min: 1, max: 9 }),
        (text, width) => {
          const lines = wrapText(text, monospaced, width);
          expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
          expect(lines.filter((line) => line.length > width)).toEqual([]);
        },
      ),
    );
  });
});
