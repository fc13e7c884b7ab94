import { describe, expect, test } from 'vitest';
import { createSurface } from '../../shims/graphics/surface.ts';
import { paintCheckbox, paintRadioButton } from '../../shims/widgets/controls/checkbox.ts';
import { ControlSet } from '../../shims/widgets/controls/control-set.ts';
import { drawFocusRectangle } from '../../shims/widgets/controls/focus-rectangle.ts';
import { paintPushButton } from '../../shims/widgets/controls/push-button.ts';
import { supplies } from '../support/fonts.ts';

const LETTERS = { ffffff: 'w', dfdfdf: 'l', c0c0c0: '.', 808080: 's', 0: '#' };

/** Paints in a box that is the whole surface, and gives a letter for each pixel. */
function drawn(width, height, paint) {
  const surface = createSurface(width, height, true, supplies);
  paint(surface.getGraphics(), { x: 0, y: 0, width, height });
  const letters = [...surface.pixels].map((pixel) => LETTERS[(pixel & 0xffffff).toString(16)] ?? '?').join('');
  return letters.match(new RegExp(`.{${width}}`, 'g'));
}

describe('painting', () => {
  test('a push button is raised until it is pressed', () => {
    const button = (state) => drawn(6, 5, (graphics, box) => paintPushButton(graphics, box, '', state));
    expect(button({})).toEqual(['wwwww#', 'wllls#', 'wl..s#', 'wssss#', '######']);
    expect(button({ pressed: true })).toEqual(['#####w', '#ssslw', '#s..lw', '#llllw', 'wwwwww']);
  });

  test('a label that is too long leaves the edge whole', () => {
    const rows = drawn(20, 20, (graphics, box) => paintPushButton(graphics, box, 'WWWWWWWW'));
    expect(rows.slice(2, -2).every((row) => /^wl.*s#$/.test(row))).toBe(true);
    expect(rows[10].slice(2, -2)).toContain('#');
  });

  test('a checkbox has a tick only when it is checked', () => {
    const well = (checked) =>
      drawn(13, 13, (graphics, box) => paintCheckbox(graphics, box, '', { checked }))
        .slice(3, 10)
        .map((row) => row.slice(3, 10));
    expect(well(true)).toEqual(['wwwwww#', 'wwwww##', '#www###', '##w###w', '#####ww', 'w###www', 'ww#wwww']);
    expect(well(false).join('')).toMatch(/^w+$/);
  });

  test.each([
    [{}, 's#wwwwwwwwlw.'],
    [{ checked: true }, 's#ww####wwlw.'],
    [{ checked: true, disabled: true }, 's#..ssss..lw.'],
  ])('the middle of a radio button, %o', (state, row) => {
    expect(drawn(13, 13, (graphics, box) => paintRadioButton(graphics, box, '', state))[5]).toBe(row);
  });

  test('the focus rectangle is dotted, and drawing it again removes it', () => {
    expect(drawn(5, 3, drawFocusRectangle)).toEqual(['#w#w#', 'w###w', '#w#w#']);
    const twice = drawn(5, 3, (graphics, box) => {
      drawFocusRectangle(graphics, box);
      drawFocusRectangle(graphics, box);
    });
    expect(twice.join('')).toMatch(/^#+$/);
  });
});

describe('a control set', () => {
  function setUp(overrides = {}) {
    const view = {};
    view.onKey = (key) => Object.assign(view, { key });
    view.onFocus = (focus) => Object.assign(view, { focus });
    const box = { x: 0, y: 0, width: 10, height: 10 };
    const control = { key: 'go', role: 'button', label: 'Go', box, uses: 0, ...overrides };
    control.activate = () => control.uses++;
    const set = new ControlSet(
      view,
      () => [control],
      () => {},
    );
    const point = (type, x) => set.pointer({ type, x, y: 5, button: 0, buttons: 1 });
    return { view, control, set, point };
  }

  test('a press acts only if it ends on the control', () => {
    const { control, set, point } = setUp();
    point('down', 5);
    expect(set.stateOf(control).pressed).toBe(true);
    point('move', 50);
    expect(set.stateOf(control).pressed).toBe(false);
    point('up', 50);
    point('up', 5);
    point('down', 5);
    point('cancel', 5);
    expect(control.uses).toBe(0);
    point('down', 5);
    point('up', 5);
    expect(control.uses).toBe(1);
  });

  test.each([
    ['button', 'Enter', 1],
    ['button', ' ', 1],
    ['checkbox', 'Enter', 0],
    ['checkbox', ' ', 1],
    ['link', 'Enter', 1],
    ['link', ' ', 0],
  ])('a %s and the key "%s"', (role, key, uses) => {
    const { view, control } = setUp({ role });
    view.focus({ focused: true, key: 'go', visible: true });
    view.key({ type: 'down', key });
    view.key({ type: 'up', key });
    expect(control.uses).toBe(uses);
  });

  test('a held space bar is let go when the focus leaves', () => {
    const { view, control, set } = setUp();
    view.focus({ focused: true, key: 'go', visible: true });
    view.key({ type: 'down', key: ' ' });
    view.focus({ focused: false, key: undefined, visible: false });
    expect(set.stateOf(control)).toMatchObject({ pressed: false, focused: false });
  });

  test('a disabled control ignores pointer, keys and screen readers', () => {
    const { view, control, set, point } = setUp({ disabled: true });
    point('down', 5);
    point('up', 5);
    view.focus({ focused: true, key: 'go', visible: true });
    view.key({ type: 'down', key: 'Enter' });
    set.describe()[0].activate();
    expect(control.uses).toBe(0);
  });
});
