// Draws random scenes with the JDK and with shims/graphics, prints the share that are identical, and regenerates what
// the tests expect. Run with `npx tsx scripts/oracle/graphics.ts [SCENES OF EACH KIND] [window|buffered]`; naming one
// of those two places only measures.
import { readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createFonts } from '../../shims/graphics/fonts.ts';
import { ROOT } from '../build/paths.ts';
import { askJdk, type Place } from './graphics/ask-jdk.ts';
import { type Expected, fingerprint, SEED, TESTED_SCENES } from './graphics/expected.ts';
import { perform, type Scene } from './graphics/perform.ts';
import { KINDS, SIDE, scenesOf } from './graphics/scenes.ts';

/** Keeps the pixels of one run of the JDK to about 500 MB. */
const SCENES_PER_RUN = 32_000;

const count = Math.max(TESTED_SCENES, Number(process.argv[2] ?? 2000));
const place = (process.argv[3] ?? 'offscreen') as Place;
const fonts = createFonts({
  read: (path) => readFile(join(ROOT, 'assets', path)),
  readNow: (path) => readFileSync(join(ROOT, 'assets', path)),
});

function wrongPixels(scene: Scene, theirs: Int32Array): number {
  const ours = perform(scene, SIDE, place !== 'buffered', fonts);
  let wrong = 0;
  for (let at = 0; at < ours.length; at++) if (ours[at] !== theirs[at]) wrong++;
  return wrong;
}

function compare(kind: string, pictures: Int32Array[]): Expected {
  const wrong = scenesOf(kind, count, SEED).map((scene, index) => wrongPixels(scene, pictures[index] as Int32Array));
  const differing = [...wrong.keys()].filter((index) => wrong[index]);
  const share = (100 * (1 - differing.length / count)).toFixed(1);
  const mean = (wrong.reduce((sum, each) => sum + each) / differing.length).toFixed(1);
  console.log(`${kind.padEnd(40)}${share.padStart(5)}%${differing.length ? `, the rest off by ${mean} pixels` : ''}`);
  return {
    fingerprints: pictures.slice(0, TESTED_SCENES).map(fingerprint).join(''),
    differing: differing.filter((index) => index < TESTED_SCENES),
  };
}

const lines: string[] = [];
for (const waiting = [...KINDS]; waiting.length > 0; ) {
  const kinds = waiting.splice(0, Math.ceil(SCENES_PER_RUN / count));
  const pictures = askJdk(
    kinds.flatMap((kind) => scenesOf(kind, count, SEED)),
    SIDE,
    place,
  );
  for (const kind of kinds) lines.push(`"${kind}": ${JSON.stringify(compare(kind, pictures.splice(0, count)))}`);
}
if (place === 'offscreen')
  writeFileSync(join(ROOT, 'test/graphics/fixtures/scenes.json'), `{\n${lines.join(',\n')}\n}\n`);
