import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test, vi } from 'vitest';
import { createFonts } from '../../shims/graphics/fonts.ts';
import { createSurface } from '../../shims/graphics/surface.ts';
import { fontSource, fonts, supplies } from '../support/fonts.ts';
import { describeWithShared, SHARED } from '../support/shared.ts';
import { expected, texts } from './fixtures/font-metrics.json';

const NAMES = { sans: 'Helvetica', serif: 'TimesRoman', mono: 'Courier' };
const ink = ({ mask }) => mask.filter(Boolean).length;

function watchedFonts() {
  const source = { read: vi.fn(fontSource.read), readNow: vi.fn(fontSource.readNow) };
  return { source, watched: createFonts(source) };
}

test.each(Object.keys(NAMES))('%s has the metrics of the JDK in every style, with and without a strike', (wanted) => {
  const rows = expected.filter(
    ([family, , size, alphabet]) => family === wanted && (alphabet === 'western' || size < 40),
  );
  const found = rows.map(([family, style, size, alphabet]) => {
    const { ascent, descent, leading, maxAdvance, stringWidth } = fonts.get(NAMES[family], style, size);
    return [family, style, size, alphabet, ascent, descent, leading, maxAdvance, stringWidth(texts[alphabet])];
  });
  expect(found).toEqual(rows);
});

test.each([
  ['sans', ['Helvetica', 'Arial', 'Dialog', 'SansSerif', 'Comic Sans MS', 'Monotype Corsiva', '']],
  ['serif', ['TimesRoman', 'serif', 'Times New Roman']],
  ['mono', ['Courier', 'Courier New', 'Monospaced', 'DialogInput']],
])('the names of %s share one file', async (family, names) => {
  const { source, watched } = watchedFonts();
  const loaded = await Promise.all(names.map((name) => watched.load(name, 1, 12)));
  expect(loaded.map((font) => font.name)).toEqual(names);
  expect(source.read.mock.calls).toEqual([[`fonts/${family}-1/western-12.bin`]]);
  expect(source.readNow).not.toHaveBeenCalled();
});

test('other alphabets are fetched when first used', async () => {
  const { source, watched } = watchedFonts();
  const font = await watched.load('Dialog', 0, 12);
  font.stringWidth('“Œuvre” – 5 €');
  expect(source.readNow).not.toHaveBeenCalled();
  font.stringWidth('Łódź Ωμέγα Жук');
  expect(source.readNow.mock.calls).toEqual([['fonts/sans-0/european-12.bin']]);
});

test('line ends take no room, and other controls show as a box', () => {
  const font = fonts.get('Dialog', 0, 12);
  expect(font.stringWidth('\t\r\n\u200e')).toBe(0);
  expect(font.glyph(1)).toBe(font.glyph(0xffff));
  expect(ink(font.glyph(1))).toBeGreaterThan(0);
});

test.each(Object.values(NAMES))('%s from outlines is as heavy as its neighbouring strike', (name) => {
  const weight = (size, letter) => ink(fonts.get(name, 1, size).glyph(letter.charCodeAt(0))) / size ** 2;
  for (const letter of 'Ag8çØ@') {
    expect(weight(200, letter) / weight(48, letter)).toBeGreaterThan(0.8);
    expect(weight(200, letter) / weight(48, letter)).toBeLessThan(1.25);
  }
});

test.each([11, 12, 13])('bold stems are two pixels wide at size %d', (size) => {
  const glyph = fonts.get('Dialog', 1, size).glyph('l'.charCodeAt(0));
  expect(ink(glyph)).toBe(2 * glyph.height);
});

test('any size can be used', () => {
  const widths = [-5, 0, 1024, 2 ** 31 - 1].map((size) => fonts.get('Courier', 0, size).glyph(77).advance);
  expect(widths).toEqual([0, 0, 615, 615]);
  expect(ink(fonts.get('Serif', 0, 3).glyph(108))).toBeGreaterThan(0);
});

test.each([
  ['lost', () => undefined, 'could not be fetched'],
  ['cut short', (path) => fontSource.readNow(path).subarray(0, 200), 'ends too soon'],
])('a font file that is %s is named', (_, readNow, cause) => {
  const damaged = createFonts({ ...fontSource, readNow });
  expect(() => damaged.get('Dialog', 0, 12)).toThrow(new RegExp(`fonts/sans-0/western-12.bin.*${cause}`));
});

describeWithShared('text beside the recordings', () => {
  test.each([
    ['Marvel Comics', 1, 44, 45, 0x99ccff],
    ['Beautiful Dreamer', 0, 68, 218, 0x00bfff],
    ['Pantheons', 3, 51, 714, 0x00bfff],
  ])('%s', async (text, style, x, y, background) => {
    const { likeness } = await import(`${SHARED}/reference/likeness.mjs`);
    const font = fonts.get('Helvetica', style, 12);
    const [width, height] = [font.stringWidth(text) + 2, font.ascent + 1];
    const original = new PNG({ width, height });
    const recording = PNG.sync.read(readFileSync(`${SHARED}/reference/pictures/explorer-real-opened.png`));
    PNG.bitblt(recording, original, x, y - font.ascent, width, height, 0, 0);
    const surface = createSurface(width, height, true, supplies);
    const g = Object.assign(surface.getGraphics(), { font, color: background });
    g.fillRect(0, 0, width, height);
    g.color = 0;
    g.drawString(text, 0, font.ascent);
    expect(likeness(original, { width, height, data: new Uint8Array(surface.pixels.buffer) }).edges).toBeGreaterThan(
      0.98,
    );
  });
});
