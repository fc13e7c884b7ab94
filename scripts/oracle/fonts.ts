// Regenerates assets/fonts, and the metrics that the tests expect. Run with `npx tsx scripts/oracle/fonts.ts`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Alphabet, type Family, fontPath, hasStrike, MISSING } from '../../shims/graphics/font-files.ts';
import { MEASURE_EM } from '../../shims/graphics/outlines.ts';
import { ROOT } from '../build/paths.ts';
import { askAboutFonts, type Metrics, type Request } from './fonts/ask-jdk.ts';
import { embolden, needsEmboldening } from './fonts/embolden.ts';
import { writeOutlines, writeStrike } from './fonts/write-files.ts';

/** Above this size, widths and heights are taken to be in proportion. */
const LARGEST_MEASURED = 300;
const TESTED_SIZES = [1, 5, 6, 11, 12, 13, 14, 18, 21, 24, 36, 37, 48, 72, 150, LARGEST_MEASURED];

const span = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const WINDOWS_EXTRAS = [...'ŒœŠšŸŽžƒˆ˜–—‘’‚“”„†‡•…‰‹›€™'].map((letter) => letter.charCodeAt(0));
const UNASSIGNED_GREEK = [0x38b, 0x38d, 0x3a2];
const CODES: Record<Alphabet, number[]> = {
  western: [...span(0x20, 0x7e), ...span(0xa0, 0xff), ...WINDOWS_EXTRAS, MISSING],
  european: [...span(0x100, 0x17f), ...span(0x384, 0x3ce), ...span(0x400, 0x45f), 0x490, 0x491].filter(
    (code) => !WINDOWS_EXTRAS.includes(code) && !UNASSIGNED_GREEK.includes(code),
  ),
};

interface Face extends Request {
  readonly family: Family;
  readonly alphabet: Alphabet;
}

const faces = (['sans', 'serif', 'mono'] as const).flatMap((family) =>
  span(0, 3).flatMap((style) =>
    (['western', 'european'] as const).map(
      (alphabet): Face => ({ family, style, alphabet, size: MEASURE_EM, codes: CODES[alphabet] }),
    ),
  ),
);

function save(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), content);
}

const pathOf = ({ family, style, alphabet, size }: Face): string => `assets/${fontPath(family, style, alphabet, size)}`;
const sized = faces.flatMap((face) => span(1, LARGEST_MEASURED).map((size) => ({ ...face, size })));
const metrics = askAboutFonts('metrics', [...sized, ...faces], 'reference');
const metricsOf = (face: Face): Metrics => metrics[sized.indexOf(face)] as Metrics;

const strikes = sized.filter(({ alphabet, size }) => hasStrike(alphabet, size));
for (const [index, masks] of askAboutFonts('masks', strikes, 'bundled').entries()) {
  const strike = strikes[index] as Face;
  const shapes = needsEmboldening(strike.family, strike.style, strike.size) ? masks.map(embolden) : masks;
  save(pathOf(strike), writeStrike(strike.codes, metricsOf(strike), shapes));
}

for (const [index, outlines] of askAboutFonts('outlines', faces, 'bundled').entries()) {
  const face = faces[index] as Face;
  const bySize = metrics.slice(index * LARGEST_MEASURED, (index + 1) * LARGEST_MEASURED);
  save(pathOf(face), writeOutlines(face.codes, metrics[sized.length + index] as Metrics, bySize, outlines));
}

const expected = sized
  .filter(({ size }) => TESTED_SIZES.includes(size))
  .map((face) => {
    const { line, advances } = metricsOf(face);
    return [face.family, face.style, face.size, face.alphabet, ...line, advances.reduce((sum, each) => sum + each)];
  });
const texts = Object.fromEntries(Object.entries(CODES).map(([name, codes]) => [name, String.fromCharCode(...codes)]));
save('test/graphics/fixtures/font-metrics.json', `${JSON.stringify({ texts, expected })}\n`);
