import { describe, expect, test } from 'vitest';
import { centreOf, GREY, NAVY, namesIn, nodesIn, useVisitor, WHITE } from './visitor.ts';

const visit = useVisitor();
const oldModel = () => visit('Widgets');
const newModel = () => visit('Widgets', { listen: 'yes' });

describe('every widget', () => {
  test('asks for the room round its text that it had on Windows', async () => {
    const { call } = await oldModel();
    expect(await call('tellSizes')).toEqual(['30x22', '48x22', '66x20', '125x60', '50x16', '94x22', '160x90']);
  });

  test("sends no event for the program's own changes, but for text", async () => {
    expect(await (await oldModel()).call('change')).toEqual([]);
    expect(await (await newModel()).call('change')).toEqual(['text alpha beta gamma delta epsilon']);
  });

  test('ignores the visitor while it is disabled', async () => {
    const { call, click, view, popups, settle } = await oldModel();
    await call('disableAll');
    for (const [x, y] of [
      [30, 20],
      [90, 20],
      [320, 20],
      [145, 78],
      [30, 110],
    ])
      expect(await click(x, y)).toEqual([]);
    nodesIn(view, 'button')[0].activate();
    expect(await settle()).toEqual([]);
    expect(popups).toEqual([]);
    expect(nodesIn(view, 'button')[0].aria.disabled).toBe(true);
  });

  test('keeps its system colour, unless the text that it inherits would not show on that', async () => {
    const { call, view } = await oldModel();
    const colors = () => [view.colorAt(15, 20), view.colorAt(150, 50), view.colorAt(55, 42)];
    expect(colors()).toEqual([GREY, WHITE, 0x00ffff]);
    await call('whiten');
    expect(colors()).toEqual([0x0000ff, 0x0000ff, 0x0000ff]);
  });
});

describe('a button', () => {
  test('gives 1.0 handlers the very label, and listeners its command', async () => {
    expect(await (await oldModel()).click(30, 20)).toEqual(['1001 the label']);
    expect(await (await newModel()).click(30, 20)).toEqual(['action start']);
  });

  test('goes down under the pointer, and does nothing if that is released elsewhere', async () => {
    const { view, settle } = await oldModel();
    view.pointer('down', 30, 20);
    await settle();
    expect(view.colorAt(10, 10)).toBe(0);
    view.pointer('move', 30, 250);
    view.pointer('up', 30, 250);
    expect(await settle()).toEqual([]);
    expect(view.colorAt(10, 10)).toBe(WHITE);
  });

  test('is worked by keys and by a screen reader', async () => {
    const { view, settle, type } = await newModel();
    view.focus();
    await settle();
    expect(await type([' ', 'Enter'])).toEqual(['action start', 'action start']);
    nodesIn(view, 'button')[0].activate();
    expect(await settle()).toEqual(['action start']);
  });
});

describe('a checkbox', () => {
  test('toggles, and tells a Boolean or its label', async () => {
    const { click } = await oldModel();
    expect([await click(90, 20), await click(90, 20)]).toEqual([['1001 true'], ['1001 false']]);
    expect(await (await newModel()).click(90, 20)).toEqual(['on Milk']);
  });

  test('in a group switches the other off without a word', async () => {
    const { click, view } = await newModel();
    expect(await click(230, 20)).toEqual(['on Large']);
    expect(nodesIn(view, 'radio').map(({ aria }) => aria.checked)).toEqual([false, true]);
  });
});

describe('a choice', () => {
  test('drops eight rows down, which scroll, and tells the item that is picked', async () => {
    const { click, popups, settle, view } = await oldModel();
    await click(320, 20);
    const list = popups[0].view;
    expect(namesIn(list, 'option')).toHaveLength(8);
    list.wheel(10, 10, 150);
    list.click(...centreOf(list, 'option', 'm item'));
    expect(await settle()).toEqual(['1001 m item']);
    expect(popups).toEqual([]);
    expect(nodesIn(view, 'combobox')[0].text).toBe('m item');
  });

  test('is picked from in one drag', async () => {
    const { view, settle } = await newModel();
    view.pointer('down', 320, 20);
    await settle();
    view.pointer('move', 320, 55);
    view.pointer('up', 320, 55);
    expect(await settle()).toEqual(['on b item']);
  });

  test('closes at a press elsewhere, which does nothing else', async () => {
    const { click, popups } = await newModel();
    await click(320, 20);
    expect(await click(30, 20)).toEqual([]);
    expect(popups).toEqual([]);
  });

  test('is worked by keys, open or closed', async () => {
    const { click, type, popups } = await newModel();
    await click(320, 20);
    expect(await type(['ArrowDown', 'Escape'])).toEqual([]);
    expect(await type(['ArrowDown', 'f', 'End', 'End'])).toEqual(['on b item', 'on f item', 'on t item']);
    expect(await type(['F4', 'ArrowUp', 'Enter'])).toEqual(['on s item']);
    expect(popups).toEqual([]);
  });
});

describe('a list', () => {
  test('tells of a selection by index, and of a double click by item', async () => {
    const { click, view } = await oldModel();
    expect(await click(30, 125)).toEqual(['701 1']);
    expect(await click(30, 125, { clicks: 2 })).toEqual(['1001 b row']);
    expect(view.colorAt(80, 125)).toBe(NAVY);
  });

  test('toggles rows in multiple mode', async () => {
    const { call, click, type } = await oldModel();
    await call('multiple');
    expect([await click(30, 110), await click(30, 125), await click(30, 110)].flat()).toEqual([
      '701 0',
      '701 1',
      '702 0',
    ]);
    expect(await type(['ArrowDown', ' '])).toEqual(['702 1']);
  });

  test('follows the keys, and gives a screen reader the row', async () => {
    const { click, type, view } = await newModel();
    await click(30, 110);
    expect(await type(['ArrowDown', 'End', 'Enter'])).toEqual(['on 1', 'on 19', 'action t row']);
    expect(nodesIn(view, 'option').find(({ key }) => key === view.focusedKey).name).toBe('t row');
  });

  test('scrolls under a finger, which selects only by a tap', async () => {
    const { view, settle, click } = await newModel();
    for (const [type, y] of [
      ['down', 170],
      ['move', 125],
      ['up', 125],
    ])
      view.pointer(type, 30, y, { touch: true });
    expect(await settle()).toEqual([]);
    expect(await click(30, 110, { touch: true })).toEqual(['on 3']);
  });

  test('of ten thousand items describes only the rows in sight', async () => {
    const { call, view } = await oldModel();
    await call('flood');
    expect(namesIn(view, 'option')).toEqual([9995, 9996, 9997, 9998, 9999].map((row) => `more ${row}`));
  });
});

describe('a scrollbar', () => {
  test('steps by lines and pages, and tells of a step at its end too', async () => {
    const { click } = await oldModel();
    const printed = [await click(15, 78), await click(145, 78), await click(120, 78), await click(28, 78)];
    expect(printed.flat()).toEqual(['601 0', '602 1', '604 11', '603 1']);
  });

  test('repeats while it is held, and no longer', async () => {
    const { view, settle } = await newModel();
    view.pointer('down', 145, 78);
    expect(await settle(325)).toEqual(['adjust 1 1', 'adjust 1 2', 'adjust 1 3']);
    view.pointer('up', 145, 78);
    expect(await settle()).toEqual([]);
  });

  test('stops repeating when it is disabled meanwhile', async () => {
    const { view, settle, call } = await newModel();
    view.pointer('down', 145, 78);
    await settle(10);
    expect(await call('disableAll')).toEqual([]);
  });

  test('is dragged up to its maximum less the visible amount', async () => {
    const { view, settle } = await oldModel();
    view.pointer('down', 30, 78);
    view.pointer('move', 70, 78);
    expect(await settle()).toEqual(['605 40']);
    view.pointer('move', 390, 200);
    await settle();
    view.pointer('up', 390, 200);
    expect(await settle()).toEqual(['605 100']);
  });

  test('is worked by keys', async () => {
    const { click, type } = await newModel();
    await click(30, 78);
    expect(await type(['ArrowRight', 'PageDown', 'End'])).toEqual(['adjust 1 1', 'adjust 4 11', 'adjust 5 100']);
  });
});

describe('a scroll pane', () => {
  const farButton = (view) => nodesIn(view, 'button').find(({ name }) => name === 'Far').box;

  test('moves its child by the wheel and the bars', async () => {
    const { view, settle, click } = await newModel();
    expect(view.wheel(300, 160, 40)).toBe(true);
    expect(await settle()).toEqual(['adjust 5 40']);
    expect(await click(360, 175)).toEqual(['adjust 1 41']);
    expect(farButton(view).y).toBe(102 + 270 - 41);
  });

  test('brings into sight what Tab reaches', async () => {
    const { view, click, type } = await oldModel();
    await click(280, 120);
    await type(['Tab']);
    expect(farButton(view).y + farButton(view).height).toBe(182);
  });

  test('takes the keys itself where nothing in it does', async () => {
    const { call, click, type } = await newModel();
    await call('emptySheet');
    await click(150, 120);
    expect(await type(['Tab', 'End'])).toEqual(['adjust 5 220']);
  });
});
