import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TextLayout } from '../../../shims/java/rebrew/widgets/text-layout.ts';
import { fonts } from '../../support/fonts.ts';
import { GREY, useVisitor } from './visitor.ts';

const visit = useVisitor();

async function inField(parameters) {
  const applet = await visit('Widgets', parameters);
  await applet.click(100, 50);
  return applet;
}

describe('a text field', () => {
  test('lets a 1.0 handler swallow or change a key, and acts on Enter', async () => {
    const { type } = await inField();
    expect(await type([...'q#t', 'Enter'])).toEqual(['1001 Qt']);
  });

  test('tells listeners of each change', async () => {
    const { type } = await inField({ listen: 'yes' });
    const printed = await type([...'ab', 'ArrowLeft', 'Backspace', 'Backspace', 'c', 'Delete', 'Enter']);
    expect(printed).toEqual(['text a', 'text ab', 'text b', 'text cb', 'text c', 'action c']);
  });

  test('selects by keys, by dragging and by a double click', async () => {
    const { type, call, click, view, settle } = await inField();
    await type('one two');
    await type(['ArrowLeft', 'ArrowLeft'], { shift: true });
    expect(await call('tellField')).toEqual(['one two|wo']);
    await click(70, 50, { clicks: 2 });
    expect(await call('tellField')).toEqual(['one two|one']);
    view.pointer('down', 72, 50);
    view.pointer('move', 300, 50);
    await settle();
    expect(await call('tellField')).toEqual(['one two|ne two']);
  });

  test('undoes the latest typing', async () => {
    const { type, call } = await inField();
    await type('abc');
    await type('z', { control: true });
    expect(await call('tellField')).toEqual(['|']);
  });

  test('that is not editable is grey and keeps its text', async () => {
    const { type, call, view } = await inField();
    await type('a');
    await call('lock');
    await type(['b', 'Backspace']);
    expect(await call('tellField')).toEqual(['a|']);
    expect(view.colorAt(150, 50)).toBe(GREY);
  });

  test('with an echo character looks the same whatever is typed', async () => {
    const pixelsAfter = async (text) => {
      const { click, type, view } = await visit('Widgets');
      await click(260, 50);
      await type(text);
      return view.surface.pixels.slice(40 * 400, 63 * 400).join();
    };
    expect(await pixelsAfter('WM')).toBe(await pixelsAfter('il'));
    expect(await pixelsAfter('WM')).not.toBe(await pixelsAfter('W'));
  });
});

describe('a text area', () => {
  test('wraps at words, and its keys move by the lines that show', async () => {
    const { call, click, type } = await visit('Widgets');
    await call('change');
    await click(123, 108);
    await type(['ArrowDown']);
    await type(['End'], { shift: true });
    expect(await call('tellArea')).toEqual(['11 gamma delta']);
  });

  test('scrolls to what is appended', async () => {
    const { call, click, type } = await visit('Widgets');
    await call('flood');
    await click(123, 108);
    await type(['End'], { shift: true });
    expect((await call('tellArea'))[0]).toMatch(/ line 9996$/);
  });
});

test('a change is laid out as the whole text would be', () => {
  const style = { font: fonts.get('Dialog', 0, 12), multiline: true, wrapWidth: 30, echo: 0 };
  const texts = fc.string({ unit: fc.constantFrom(...'iW  \t\n'), maxLength: 30 });
  const places = (layout, text) => [layout.width, ...[...text].map((_, at) => [layout.lineOf(at), layout.xOf(at)])];
  fc.assert(
    fc.property(texts, texts, texts, (kept, removed, added) => {
      const [changed, fresh] = [new TextLayout(style), new TextLayout(style)];
      changed.update(kept + removed, 0);
      changed.update(kept + added, kept.length);
      fresh.update(kept + added, 0);
      expect(places(changed, kept + added)).toEqual(places(fresh, kept + added));
    }),
  );
});
