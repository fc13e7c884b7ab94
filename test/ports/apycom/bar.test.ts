import { describe, expect, test } from 'vitest';
import buttonMenu from '../../../shims/ports/apycom/ap-button-menu.port.ts';
import tabMenu from '../../../shims/ports/apycom/ap-tab-menu.port.ts';
import { mount } from './mount.ts';

/** The items lie at 5, 35 and 65 down the menu. */
const menuItems = '{One,1.htm,main}{-}{Two,2.htm,_top}{Off,3.htm,_}';
const column = (parameters) => mount(buttonMenu, 100, 80, { menuItems, ...parameters });
const held = ({ view }) => view.described.children.findIndex(({ aria }) => aria?.current || aria?.selected) + 1;

test('the left button fires as it goes down, and a finger as it lifts', async () => {
  const menu = await column({});
  menu.pointer('down', 5, 5, { button: 2 });
  menu.pointer('down', 5, 35, { touch: true });
  menu.pointer('cancel', 5, 35, { touch: true });
  expect(menu.log.links).toEqual([]);
  menu.pointer('down', 5, 5);
  menu.pointer('up', 5, 35, { touch: true });
  expect(menu.log.links).toEqual(['1.htm main', '2.htm _top']);
});

test('a disabled item, a separator and the selected tab take no notice of the pointer', async () => {
  const menu = await column({ overSound: 'over.au' });
  const tabs = await mount(tabMenu, 300, 20, { menuItems, pressedItem: 1, overSound: 'over.au' });
  for (const y of [27, 65]) menu.pointer('down', 5, y);
  tabs.pointer('down', 5, 5);
  for (const { log } of [menu, tabs]) expect(log).toEqual({ errors: [], links: [], status: [], sounds: [] });
});

test('overSound plays on the way in, and clickSound on a click', async () => {
  const menu = await column({ overSound: 'over.au', clickSound: 'click.au' });
  for (const type of ['move', 'move', 'down', 'up']) menu.pointer(type, 5, 5);
  expect(menu.log.sounds).toEqual(['over.au', 'click.au']);
});

test.each([
  [{}, ['http://site.test/menus/1.htm', '']],
  [{ status: 'Text' }, ['One', '']],
  [{ status: 'text', statusString: 'Hello' }, ['Hello', 'Hello']],
])('the status bar with %j', async (parameters, texts) => {
  const menu = await column(parameters);
  menu.pointer('move', 5, 5);
  menu.pointer('leave');
  expect(menu.log.status).toEqual(texts);
});

test.each([
  [-1, [0, 0]],
  [0, [0, 3]],
  [1, [1, 3]],
])('pressedItem %i, before and after a click', async (pressedItem, numbers) => {
  const menu = await column({ pressedItem });
  const before = held(menu);
  menu.pointer('down', 5, 35);
  menu.pointer('leave');
  expect([before, held(menu)]).toEqual(numbers);
});

describe('scripts', () => {
  test('setPressedItem counts separators', async () => {
    const menu = await column({});
    menu.applet.methods.setPressedItem('3');
    expect([held(menu), menu.at(50, 34)]).toEqual([3, 0xdafeca]);
  });

  test('changeItem changes the fields that it is given', async () => {
    const menu = await column({});
    menu.applet.methods.changeItem(4, 'On', null, '_blank');
    menu.pointer('down', 5, 65);
    expect([menu.view.described.children[3].name, ...menu.log.links]).toEqual(['On', '3.htm _blank']);
  });

  test('changeItem reports an index that is no item', async () => {
    const menu = await column({});
    menu.applet.methods.changeItem('1_2', 'X');
    expect(menu.log.errors).toEqual([{ code: 'SCRIPT_FAILED', message: expect.stringContaining('1_2') }]);
  });
});

test('a parameter that makes no sense is reported, and has its default; # before a colour is fine', async () => {
  const menu = await column({ backColor: 'teal', backHighColor: '#ff0000', buttonType: 'fat', font: 'Arial,big' });
  menu.pointer('move', 5, 5);
  expect([menu.at(90, 5), menu.at(90, 35)]).toEqual([0xff0000, 0xcafeba]);
  expect(menu.log.errors.map(({ message }) => message.split(' ')[2]).sort()).toEqual([
    'backColor',
    'buttonType',
    'font',
  ]);
});

test('a lost picture is reported once, with its line', async () => {
  const { log } = await column({ menuItems: '{A,a,b}\n{B,a,b,lost.gif}\n{C,a,b,lost.gif}' });
  expect(log.errors).toEqual([
    { code: 'RESOURCE_MISSING', message: expect.stringMatching(/page\.html.*line 2.*lost\.gif/) },
  ]);
});
