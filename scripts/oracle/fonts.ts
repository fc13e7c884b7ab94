import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { FIELD, pixelContext } from '../../shims/graphics/strike.ts';
import { RangeEncoder } from './fonts/range-encoder.ts';

const span = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const EXTRAS = [...'ŒœŠšŸŽžƒˆ˜–—‘’‚“”„†‡•…‰‹›€™'].map((letter) => letter.charCodeAt(0));
const CODES = [9, 10, 13, ...span(32, 126), ...span(160, 255), ...EXTRAS];
const requests = ['Sans', 'Serif', 'Mono'].flatMap((family) =>
  ['Regular', 'Bold', 'Italic', 'BoldItalic'].flatMap((style, index) =>
    span(8, 24).map((size) => ({
      folder: `assets/fonts/${family.toLowerCase()}-${index}`,
      size,
      line: `/usr/share/fonts/truetype/liberation2/Liberation${family}-${style}.ttf ${size} ${CODES}\n`,
    })),
  ),
);
const input = requests.map(({ line }) => line).join('');
const answers = execFileSync('java', ['-Djava.awt.headless=true', 'scripts/oracle/fonts/Strikes.java'], {
  input,
  maxBuffer: 1e9,
  encoding: 'utf8',
}).split('\n');
for (const [at, { folder, size }] of requests.entries()) {
  const { ascent, descent, leading, maxAdvance, glyphs } = JSON.parse(answers[at] as string);
  const output = new RangeEncoder();
  for (const value of [ascent, descent, leading, maxAdvance, glyphs.length]) output.number(FIELD.header, value);
  let previous = 0;
  for (const { code, advance, x, y, width, height, bits } of glyphs) {
    output.number(FIELD.code, code - previous);
    previous = code;
    output.number(FIELD.advance, advance);
    output.number(FIELD.x, x);
    output.number(FIELD.y, y);
    output.number(FIELD.width, x + width - advance);
    output.number(FIELD.height, y + height);
    const mask = Uint8Array.from(bits, Number);
    for (const [index, bit] of mask.entries()) output.bit(pixelContext(mask, width, index), bit);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${size}.bin`, output.finish());
}
