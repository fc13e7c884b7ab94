// The recordings again, with the applets' original classes on our engine. Those are other people's work, so the project
// does not hold them: REBREW_ORIGINALS names a copy of the reference site to which they were added.
import { describe, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { describeWithShared } from '../support/shared.ts';
import { playCase, readCases } from './player.ts';

const site = process.env.REBREW_ORIGINALS;

describe.skipIf(!site)('given REBREW_ORIGINALS', () => {
  describeWithShared('the original classes, against their recordings', () => {
    const open = useBrowser();
    for (const recording of readCases()) {
      test(recording.name, () => playCase(open, recording, site, 'bytecode'), 120_000);
    }
  });
});
