import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePicture } from '../../shims/graphics/decode-picture.ts';
import { decodeGif } from '../../shims/graphics/gif.ts';
import { writeGif } from './write-gif.ts';

/** Each pixel's blue, or a dot where it is clear. */
const sketch = ({ pixels }) => Array.from(pixels, (pixel) => (pixel ? pixel & 255 : '.')).join('');
const row = (indices, rest = {}) => ({ width: indices.length, indices, ...rest });
const anyIndices = (length) => fc.array(fc.nat(7), { minLength: length, maxLength: length });

test('GIF pixels survive, past the point where the code table is full', () => {
  const property = fc.property(fc.constantFrom(1, 7, 300, 20_000).chain(anyIndices), (indices) => {
    expect(sketch(decodeGif(writeGif(indices.length, 1, [row(indices)])))).toBe(indices.join(''));
  });
  fc.assert(property, { numRuns: 25 });
});

test('interlaced rows go to their places', () => {
  const frame = { width: 1, indices: [0, 7, 4, 2, 6, 1, 3, 5, 7], interlaced: true };
  expect(sketch(decodeGif(writeGif(1, 9, [frame])))).toBe('012345677');
});

test.each([
  ['kept', 1, '3221'],
  ['cleared', 2, '3..1'],
  ['undone', 3, '3111'],
])('a frame can be %s', (_, disposal, last) => {
  const frames = [row([1, 1, 1, 1]), row([2, 2], { x: 1, disposal }), row([3, 0, 0], { transparent: 0 })];
  const picture = decodeGif(writeGif(4, 1, frames));
  expect(picture.frames.map(({ pixmap }) => sketch(pixmap))).toEqual(['1111', '1221', last]);
  expect(picture.frames[2].pixmap.opaque).toBe(!last.includes('.'));
});

test.each([
  [undefined, 1],
  [0, Infinity],
  [2, 3],
])('%s repeats are %d plays', (repeats, plays) => {
  const picture = decodeGif(writeGif(1, 1, [row([1], { delay: 25 }), row([2])], repeats));
  expect([picture.plays, picture.frames.map(({ delay }) => delay)]).toEqual([plays, [250, 100]]);
});

test.each([
  ['a screen of no size', writeGif(0, 0, [row([1, 2])]), /^12$/],
  ['a frame that overhangs', writeGif(2, 2, [row([1, 2, 3], { x: 1 })]), /^\.1\.\.$/],
  ['no trailer', writeGif(2, 1, [row([1, 2])]).slice(0, -2), /^12$/],
  ['half its data', writeGif(99, 1, [row(Array(99).fill(5))]).slice(0, -6), /^5+\.+$/],
])('a GIF with %s shows what it has', async (_, bytes, pattern) => {
  expect(sketch(await decodePicture(bytes))).toMatch(pattern);
});

test('a GIF past the pixel limit, or with no image, is refused', () => {
  expect(decodeGif(writeGif(8193, 8192, [row([1])]))).toBeUndefined();
  expect(decodeGif(writeGif(4, 4, []))).toBeUndefined();
});

test('a damaged GIF gives whole frames or nothing', () => {
  const sound = writeGif(6, 2, [row([1, 2, 3, 1, 2, 3]), row([4, 4, 4], { y: 1, disposal: 2 })], 0);
  const damage = fc.array(fc.tuple(fc.integer({ min: 10, max: sound.length - 1 }), fc.nat(255)), { maxLength: 3 });
  const property = fc.property(damage, fc.nat(sound.length), (changes, cut) => {
    const bytes = sound.slice();
    for (const [at, value] of changes) bytes[at] = value;
    for (const { pixmap } of decodeGif(bytes.subarray(0, cut))?.frames ?? []) expect(pixmap.pixels).toHaveLength(12);
  });
  fc.assert(property, { numRuns: 500 });
});

test('an X bitmap is black on clear, low bit first', async () => {
  const text =
    '/* Ours */\r\n#define a_width 9\r\n#define a_height 2\r\nstatic char a_bits[] = {0x01,0xFF, 0x82, 0x00};';
  expect(sketch(await decodePicture(Buffer.from(text)))).toBe('0.......0' + '.0.....0.');
});
