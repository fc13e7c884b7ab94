import { test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { describeWithShared } from '../support/shared.ts';
import { playCase, REFERENCE_SITE, readCases } from './player.ts';

describeWithShared('the ports, against recordings of the originals', () => {
  const open = useBrowser();
  for (const recording of readCases()) {
    test(recording.name, () => playCase(open, recording, REFERENCE_SITE, 'port'), 120_000);
  }
});
