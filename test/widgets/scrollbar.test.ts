import { describe, expect, it } from 'vitest';
import { HERMIT_SCROLLBAR } from '../../shims/ports/hermit-style/scrollbar-look.ts';
import { ScrollRange } from '../../shims/widgets/scrollbar/scroll-range.ts';
import { Scrollbar } from '../../shims/widgets/scrollbar/scrollbar.ts';
import { WINDOWS_SCROLLBAR } from '../../shims/widgets/scrollbar/windows-look.ts';
import { manualClock } from './manual-clock.ts';

function createBar({ style = WINDOWS_SCROLLBAR, content = 1000, viewport = 100, height = 132 } = {}) {
  const clock = manualClock();
  const range = new ScrollRange(() => {});
  range.setSizes(content, viewport);
  const bar = new Scrollbar({ vertical: true, range, style, clock });
  bar.box = { x: 0, y: 0, width: 16, height };
  return { bar, range, clock, send: (type, y, x = 8) => bar.pointer({ type, x, y, button: 0 }) };
}

describe('Scrollbar', () => {
  it('repeats a held arrow, pauses while the pointer is off it, and leaves no timer', () => {
    const { range, clock, send } = createBar();
    send('down', 125);
    expect(range.value).toBe(1);
    clock.advance(350);
    expect(range.value).toBe(4);
    send('move', 125, 40);
    clock.advance(500);
    expect(range.value).toBe(4);
    send('up', 125, 40);
    expect(clock.pending).toBe(0);
  });

  it('pages until the thumb reaches the pointer', () => {
    const { range, clock, send } = createBar();
    send('down', 60);
    clock.advance(5000);
    expect(range.value).toBe(400);
  });

  it('follows a drag of the thumb, outside the bar too, as far as the ends', () => {
    const { range, send } = createBar();
    send('down', 20);
    send('move', 65, 300);
    expect(range.value).toBe(450);
    send('move', 900);
    expect(range.value).toBe(900);
    send('cancel', 900);
    expect(send('move', 20)).toBe(false);
  });

  // Measured on Java Site Explorer 1.1.
  it.each([
    [8, 143],
    [9, 131],
    [12, 107],
    [50, 59],
    [62, 35],
    [63, 88],
    [400, 45],
  ])("gives %i rows, of which 8 show, Java Hermit's thumb of %i pixels", (content, length) => {
    const { bar } = createBar({ style: HERMIT_SCROLLBAR, content, viewport: 8, height: 143 });
    expect(bar.boxOf('thumb').height).toBe(length);
  });
});

describe('ScrollRange', () => {
  it('adds up small turns of the wheel, and lets the page have those past an end', () => {
    const { range } = createBar();
    range.unit = 16;
    expect(range.scrollByPixels(-5)).toBe(false);
    for (let turn = 0; turn < 7; turn++) range.scrollByPixels(5);
    expect(range.value).toBe(2);
  });
});
