import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../src/browser/launch.ts';
import { startServer } from '../src/server/start.ts';
import type { Measurement } from './measurement.ts';

/** Serves some files, and measures with a browser. `site` ends in `/`. */
export async function* inBrowser(
  files: Readonly<Record<string, string | Uint8Array>>,
  measure: (browser: Browser, site: string) => AsyncIterable<Measurement>,
): AsyncIterable<Measurement> {
  const folder = await mkdtemp(join(tmpdir(), 'rebrew-'));
  await Promise.all(Object.entries(files).map(([name, content]) => writeFile(join(folder, name), content)));
  const server = await startServer({ sources: [folder], port: 0 });
  const browser = await launchChromium();
  try {
    yield* measure(browser, server.url);
  } finally {
    await browser.close();
    await server.close();
    await rm(folder, { recursive: true });
  }
}
