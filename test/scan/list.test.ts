import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSources } from '../../src/sources/open-source.ts';
import { writeSite } from '../support/site.ts';

async function listed(...sources) {
  const paths = [];
  for await (const path of (await openSources(sources)).list()) paths.push(path);
  return paths.sort();
}

test('a folder lists every file once, but no hidden one, however its links run', async () => {
  const folder = await writeSite({ 'a b.html': '', 'A B.html': '', 'sub/c.gif': '', '.git/config': '' });
  await symlink('..', join(folder, 'sub/up'));
  expect(await listed(folder)).toEqual(['/A%20B.html', '/a%20b.html', '/sub/c.gif']);
});

test('a page lists only itself', async () => {
  const folder = await writeSite({ 'a.html': '', 'b.html': '' });
  expect(await listed(join(folder, 'a.html'))).toEqual(['/a.html']);
});

test('layers list what either holds, unless one is a web server', async () => {
  const [upper, lower] = [await writeSite({ a: '', b: '' }), await writeSite({ b: '', c: '' })];
  expect(await listed(upper, lower)).toEqual(['/a', '/b', '/c']);
  expect((await openSources([upper, 'http://127.0.0.1:1/'])).list).toBeUndefined();
});
