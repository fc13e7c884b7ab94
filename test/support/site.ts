import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startServer } from '../../src/server/start.ts';

/** Writes `{ path: text or bytes }` into a folder that lasts for this test. */
export async function writeSite(files) {
  const folder = await mkdtemp(join(tmpdir(), 'rebrew-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
  return folder;
}

/** Serves a source, or `{ path: content }`, on loopback for this test. Gives its address, ending in `/`. */
export async function serveSite(source, options = {}) {
  const sources = [typeof source === 'string' ? source : await writeSite(source)];
  const server = await startServer({ sources, port: 0, ...options });
  onTestFinished(() => server.close());
  return server.url;
}
