import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

/** The folder of manuals and recordings beside the checkout. It is other people's work, and no part of the project. */
export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));

/** A suite that reads that folder, and is skipped, with a word of why, where it is absent. */
export function describeWithShared(name, suite) {
  if (existsSync(SHARED)) {
    describe(name, suite);
    return;
  }
  console.warn(`Skipping "${name}": it needs the folder ${SHARED}.`);
  describe(name, (test) => test.skip('needs the shared folder'));
}
