import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';

const open = useBrowser();
const jpeg = readFileSync(new URL('fixtures/grey-ramp.jpg', import.meta.url));
/** An EXIF segment whose one entry asks for a quarter turn. */
const QUARTER_TURN = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');

async function pageWithGraphics() {
  const contents = "export * from './decode-picture.ts'; export * from './browser-glyph.ts';";
  const stdin = { contents, resolveDir: 'shims/graphics' };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'graphics' });
  const { page } = await open('about:blank');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

async function decode(bytes) {
  const page = await pageWithGraphics();
  return page.evaluate(async (values) => {
    const picture = await graphics.decodePicture(Uint8Array.from(values));
    return picture && { ...picture, frames: null, pixels: Array.from(picture.pixels, (pixel) => pixel >>> 0) };
  }, Array.from(bytes));
}

test('a PNG keeps its stored colours, despite a gamma and faint alpha', async () => {
  const data = Buffer.from('804020ff' + 'c8643203' + '12345680', 'hex');
  const { pixels, opaque } = await decode(PNG.sync.write({ width: 3, height: 1, data, gamma: 1 }));
  expect([pixels, opaque]).toEqual([[0xff804020, 0x03c86432, 0x80123456], false]);
});

test('a JPEG is not turned by its EXIF data', async () => {
  const picture = await decode(Buffer.concat([jpeg.subarray(0, 2), QUARTER_TURN, jpeg.subarray(2)]));
  expect(picture).toMatchObject({ width: 16, height: 64, opaque: true });
});

test('a JPEG that was cut short shows its top', async () => {
  const { pixels } = await decode(jpeg.subarray(0, -20));
  expect(pixels[0] & 255).toBeGreaterThan(245);
});

test('a page sent in place of a picture is no picture', async () => {
  expect(await decode(Buffer.from('<html>Not found</html>'))).toBeUndefined();
});

test('a script that is not bundled comes from the browser, unsmoothed', async () => {
  const page = await pageWithGraphics();
  const { advance, levels } = await page.evaluate(() => {
    const glyph = graphics.browserGlyph('sans', 0, 20, 'א'.charCodeAt(0));
    return { advance: glyph.advance, levels: [...new Set(glyph.mask)] };
  });
  expect(levels).toEqual([0, 255]);
  expect(advance).toBeGreaterThan(5);
});
