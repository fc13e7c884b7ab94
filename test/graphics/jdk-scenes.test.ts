import { expect, test } from 'vitest';
import { fingerprint, SEED, TESTED_SCENES } from '../../scripts/oracle/graphics/expected.ts';
import { perform } from '../../scripts/oracle/graphics/perform.ts';
import { KINDS, SIDE, scenesOf } from '../../scripts/oracle/graphics/scenes.ts';
import { fonts } from '../support/fonts.ts';
import expected from './fixtures/scenes.json';

// A known difference still runs, and fails once it is mended: scripts/oracle/graphics.ts then records the gain.
test.each(KINDS)('%s draws what the JDK draws, but for the known differences', (kind) => {
  const { fingerprints, differing } = expected[kind];
  const found = scenesOf(kind, TESTED_SCENES, SEED).flatMap((scene, index) =>
    fingerprints.startsWith(fingerprint(perform(scene, SIDE, true, fonts)), index * 3) ? [] : [index],
  );
  expect(found).toEqual(differing);
});
