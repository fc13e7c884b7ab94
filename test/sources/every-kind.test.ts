// Needs wget, which writes the WARC files and the mirror.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { DEFAULT_SITE } from '../../src/package-paths.ts';
import { scan } from '../../src/scan/scan.ts';
import { typeByName } from '../../src/sources/media-types.ts';
import { startUpstream } from '../support/http.ts';
import { writeSite } from '../support/site.ts';
import { wget } from './wget.ts';
import { arcRecord, arcStart, bytes, members, serve } from './writers.ts';

const ORIGIN = 'http://www.cafe.example/';

async function filesIn(folder, prefix = '') {
  const entries = (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    await Promise.all(
      paths.map(async (path) => [prefix + relative(folder, path).replaceAll(sep, '/'), await readFile(path)]),
    ),
  );
}

async function writeEveryKind(files) {
  // One server is the old site for wget, and a replay server for Rebrew.
  const server = await startUpstream(({ url }, response) => {
    const path = url.slice(url.indexOf(ORIGIN) + ORIGIN.length).replace(/(^|\/)$/, '$1index.html');
    const type = typeByName(path);
    response.writeHead(files[path] ? 200 : 404, type && { 'content-type': type }).end(files[path]);
  });
  const arc = [
    arcStart(),
    ...Object.entries(files).map(([path, body]) => arcRecord(ORIGIN + path, bytes('HTTP 200 OK\n\n', body), 'no-type')),
  ];
  const folder = await writeSite({
    'site.zip': zipSync(files),
    'wrapped.zip': zipSync({ 'legacy-pages': files }, { level: 0 }),
    'site.arc': bytes(arc),
    'site.arc.gz': members(arc),
  });
  const addresses = [ORIGIN, ...Object.keys(files).map((path) => ORIGIN + path)];
  await wget(server.url, folder, ['--mirror', '--directory-prefix=mirror', '--warc-file=site', ...addresses]);
  await wget(server.url, folder, [
    '--delete-after',
    '--no-directories',
    '--no-warc-compression',
    '--warc-file=site',
    ...addresses,
  ]);
  await writeFile(join(folder, 'mirror.zip'), zipSync(await filesIn(join(folder, 'mirror'), 'mirror/')));
  const wacz = {
    'datapackage.json': bytes('{}'),
    'archive/data.warc.gz': await readFile(join(folder, 'site.warc.gz')),
  };
  await writeFile(join(folder, 'site.wacz'), zipSync(wacz, { level: 0 }));
  await writeFile(join(folder, 'deflated.wacz'), zipSync(wacz));
  return {
    stored: (await readdir(folder)).map((name) => join(folder, name)),
    replay: `${server.url}web/1999/${ORIGIN}`,
  };
}

async function repliesFrom(source, paths) {
  const site = await serve([source], { origins: [ORIGIN] });
  const replies = {};
  for (const path of paths) {
    const { status, headers, text } = await site.follow(`/${path}`);
    replies[path] = status === 200 ? { type: headers['content-type'], text } : status;
  }
  return { replies, warnings: site.warnings };
}

test('legacy-pages gives the same replies and the same scan from every kind of source', async () => {
  const files = await filesIn(DEFAULT_SITE);
  const { stored, replay } = await writeEveryKind(files);
  const paths = ['', 'menus/', 'lost.html', 'Lost.class', ...Object.keys(files)];
  const expected = await repliesFrom(DEFAULT_SITE, paths);
  const scanned = await scan(DEFAULT_SITE, { origins: [ORIGIN] });
  expect(stored).toHaveLength(10);
  expect(expected.replies['menus/tab.html'].text).toContain('data-rebrew');
  expect(scanned.applets.length).toBeGreaterThan(20);
  for (const source of [...stored, replay]) expect(await repliesFrom(source, paths), source).toEqual(expected);
  for (const source of stored) expect(await scan(source, { origins: [ORIGIN] }), source).toEqual(scanned);
  const verdicts = ({ applets }) =>
    new Set(applets.map(({ code, verdict, missing }) => `${code} ${verdict} ${missing}`));
  expect(verdicts(await scan(replay))).toEqual(verdicts(scanned));
}, 180_000);
