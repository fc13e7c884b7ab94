import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { exportSite } from '../../src/export/export-site.ts';
import { writeSite } from '../support/site.ts';

/** Every file below a folder, as `{ path: text }` with a character for each byte. */
export async function contentsOf(folder) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    await Promise.all(paths.map(async (path) => [relative(folder, path), await readFile(path, 'latin1')])),
  );
}

/** The same, without Rebrew's own files. */
export async function siteFilesOf(folder) {
  return Object.fromEntries(
    Object.entries(await contentsOf(folder)).filter(([path]) => !/^\.|^_rebrew\/(?!site\/)/.test(path)),
  );
}

/** Exports a source, or `{ path: content }`, into a new folder, and gives that. */
export async function exported(source, options = {}) {
  const out = join(await writeSite({}), 'out');
  await exportSite(typeof source === 'string' ? source : await writeSite(source), out, options);
  return out;
}
