import { expect, test } from 'vitest';
import { appletTag, openApplet } from '../../support/applet-page.ts';
import { useBrowser } from '../../support/browser.ts';
import { filesOf } from './visitor.ts';

const open = useBrowser();

async function widgets(options) {
  const tag = appletTag('code=Widgets width=400 height=300', {});
  const opened = await openApplet(open, tag, filesOf('Widgets'), options);
  const { page } = opened;
  const ask = (method, ...args) =>
    page.evaluate(([name, values]) => document.applets[0][name](...values), [method, args]);
  const expectField = (text) => expect.poll(() => ask('getField')).toBe(text);
  return { ...opened, ask, expectField, field: page.getByRole('textbox', { name: 'Name' }) };
}

test('widgets are found by role and label, and clicked', async () => {
  const { page, events } = await widgets();
  await page.getByRole('checkbox', { name: 'Milk' }).click();
  await page.getByRole('checkbox', { name: 'Milk', checked: true }).waitFor();
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'c item' }).click();
  await page.getByRole('combobox', { name: 'c item', expanded: false }).waitFor();
  await page.getByRole('option', { name: 'b row' }).click();
  await page.getByRole('option', { name: 'b row', selected: true }).waitFor();
  expect([...events.error, ...events.uncaught]).toEqual([]);
});

test("typing passes the applet's handlers, and the clipboard and Tab work", async () => {
  const { page, field, expectField, ask } = await widgets();
  await field.click();
  await page.keyboard.type('q#ed');
  await page.keyboard.press('ControlOrMeta+a');
  await expectField('Qed|Qed');
  for (const key of ['ControlOrMeta+c', 'End', 'ControlOrMeta+v', '!', 'Tab', 'x']) await page.keyboard.press(key);
  await expectField('QedQed!|');
  expect(await field.inputValue()).toBe('QedQed!');
  expect(await ask('getSecret')).toBe('x');
  expect(await page.getByLabel('Code').getAttribute('type')).toBe('password');
});

test('an input method composes in the middle of the text', async () => {
  const { page, field, expectField } = await widgets();
  await field.fill('ab');
  await page.keyboard.press('ArrowLeft');
  const browser = await page.context().newCDPSession(page);
  for (const text of ['k', 'か'])
    await browser.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await browser.send('Input.insertText', { text: '蚊' });
  await page.keyboard.type('c');
  await expectField('a蚊cb|');
});

test('a drag selects by the painted text, also beyond the field', async () => {
  const { page, field, ask, expectField } = await widgets();
  await ask('setField', '<b>one</b>');
  const { x, y } = await field.boundingBox();
  await page.mouse.move(x + 23, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 200, { steps: 2 });
  await page.mouse.up();
  await expectField('<b>one</b>|one</b>');
  expect(await field.inputValue()).toBe('<b>one</b>');
});

test('a tap focuses the real input, which brings up the keyboard of a phone', async () => {
  const { page, field, expectField } = await widgets({ hasTouch: true });
  await field.tap();
  await page.keyboard.insertText('é');
  await expectField('é|');
});

test('a real input is hidden and clipped with its component', async () => {
  const { page, applet, field, ask } = await widgets();
  await field.waitFor();
  await ask('hideField');
  await field.waitFor({ state: 'hidden' });
  const { x, y } = await applet.boundingBox();
  const isInputFocused = () => page.locator('input:focus').count();
  await page.mouse.click(x + 300, y + 120);
  await expect.poll(isInputFocused).toBe(1);
  await page.mouse.click(x + 30, y + 20);
  await expect.poll(isInputFocused).toBe(0);
  await page.mouse.click(x + 385, y + 120);
  expect(await isInputFocused()).toBe(0);
});

test('a screen reader gets all of a long text', async () => {
  const { page, ask } = await widgets();
  await ask('flood');
  await expect
    .poll(async () => (await page.getByRole('textbox', { name: 'Notes' }).inputValue()).slice(-5))
    .toBe('9999\n');
});

test('what is inserted into a long text lands after the keys that were just typed', async () => {
  const { page, field, ask, expectField } = await widgets();
  const long = 'x'.repeat(3000);
  await ask('setField', long);
  await field.click();
  for (const key of ['End', 'a', 'b']) await page.keyboard.press(key);
  await expectField(`${long}ab|`);
  await page.keyboard.insertText('é');
  await expectField(`${long}abé|`);
});
