import { chmod } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { findChromium } from '../../src/browser/find-chromium.ts';
import { writeSite } from '../support/site.ts';

test('a browser is found on PATH, unless a setting names another', async () => {
  const folder = await writeSite({ 'a/chromium': '', 'a/chrome/x': '', 'b/google-chrome': '', 'b/own': '' });
  const [chrome, own] = ['b/google-chrome', 'b/own'].map((name) => join(folder, name));
  for (const program of [chrome, own]) await chmod(program, 0o755);
  const PATH = ['a', 'b'].map((name) => join(folder, name)).join(delimiter);
  expect(await findChromium({ PATH })).toBe(chrome);
  expect(await findChromium({ PATH, REBREW_CHROMIUM: own })).toBe(own);
  expect(await findChromium({ PATH, REBREW_CHROMIUM: 'own' })).toBe(own);
  await expect(findChromium({ PATH, REBREW_CHROMIUM: 'lost' })).rejects.toThrow(/=lost: .*apt install chromium/);
});
