// Records what the applets of test/java/tutorials/visits.ts say and show in the JDK: `npx tsx scripts/oracle/tutorials.ts
// [PAGE...]`. It needs a JDK 17, xvfb-run, and the jars that applets.ts makes.
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_FOLDERS, VISITS } from '../../test/java/tutorials/visits.ts';
import { ROOT } from '../build/paths.ts';
import { withScratchFolder } from './java-tools.ts';
import { runJava } from './run-java.ts';

const EXPECTED = join(ROOT, 'test/java/tutorials/expected');

const wanted = process.argv.slice(2);
const visits = Object.entries(VISITS).filter(([page]) => wanted.length === 0 || wanted.includes(page));
const input = visits.map(([page, steps]) => `${[page, ...steps].join('\t')}\n`).join('');

mkdirSync(EXPECTED, { recursive: true });
withScratchFolder((site) => {
  for (const folder of SITE_FOLDERS) cpSync(join(ROOT, folder), site, { recursive: true });
  runJava(join(import.meta.dirname, 'tutorials/Browser.java'), [site, EXPECTED], input);
});
