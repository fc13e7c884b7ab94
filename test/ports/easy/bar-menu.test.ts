import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createSurface } from '../../../shims/graphics/surface.ts';
import { BarMenu } from '../../../shims/ports/easy/bar-menu.ts';
import { parseMenu } from '../../../shims/ports/easy/menu-data.ts';
import { fonts, supplies } from '../../support/fonts.ts';
import { timerClock } from '../../support/timer-clock.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A menu so narrow that its root bar wraps: `second` lies between `first` and the bar that `first` opens. */
function narrowMenu() {
  const surface = createSurface(60, 100, true, supplies);
  const view = { width: 60, height: 100, getGraphics: () => surface.getGraphics() };
  for (const name of [
    'onPointer',
    'onWheel',
    'onKey',
    'onFocus',
    'onResize',
    'setCursor',
    'captureTouch',
    'describe',
  ]) {
    view[name] = vi.fn();
  }
  const menu = parseMenu('struct: root: first second; first: a; second: b; ;', vi.fn());
  const loaded = { menu, font: fonts.get('Dialog', 0, 12) };
  new BarMenu({ view, clock: timerClock }, { upward: false, round: false }, loaded, vi.fn());
  const itemsOf = (node) => (node.role === 'menuitem' ? [node] : node.children.flatMap(itemsOf));
  const items = () => itemsOf(view.describe.mock.lastCall[0]);
  const pointAt = (label) =>
    view.onPointer.mock.lastCall[0]({ type: 'move', ...items().find(({ name }) => name === label).box });
  return { pointAt, names: () => items().map(({ name }) => name) };
}

test('the pointer may cross another row on its way to the open bar, and leaves no timer', () => {
  const { pointAt, names } = narrowMenu();
  for (const label of ['first', 'second', 'a']) pointAt(label);
  expect([names(), vi.getTimerCount()]).toEqual([['first', 'a', 'second'], 0]);
});

test("a pointer that rests on the other row opens that item's bar", () => {
  const { pointAt, names } = narrowMenu();
  for (const label of ['first', 'second']) pointAt(label);
  vi.runAllTimers();
  expect(names()).toEqual(['first', 'second', 'b']);
});
