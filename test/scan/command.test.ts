import { readdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ProgressBar } from '../../src/cli/progress-bar.ts';
import { prepareReport, prepareScreenshots } from '../../src/scan/output/destinations.ts';
import { runCommand } from '../support/command.ts';
import { writeSite } from '../support/site.ts';
import { classFile, scanSite, tag } from './applets.ts';

const SITE = { 'a.html': tag('code=A') + tag('code="Lost\x1b[2J<b>"'), 'A.class': classFile('A') };

const scanCommand = (...args) => runCommand(['scan', ...args]).ended;

test('the table has a row for each applet and a summary, and cannot steer the terminal', async () => {
  expect(await scanCommand(await writeSite(SITE))).toEqual({
    status: 0,
    stderr: '',
    stdout: `VERDICT   CODE            PAGE
bytecode  A               a.html
missing   Lost\\x1b[2J<b>  a.html
          Its main class Lost\\x1b[2J<b> is not in the archive.
          lost: Lost\\x1b[2J<b>.class

2 applets on 1 of 1 page. Verdicts: 0 port, 1 bytecode, 1 missing, 0 unsupported. 1 file lost.
`,
  });
});

test('--json prints nothing else, and --report writes a page in which archived text stays text', async () => {
  const report = join(await writeSite({}), 'new/report.html');
  const { status, stdout } = await scanCommand(await writeSite(SITE), '--json', '--report', report);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    formatVersion: 1,
    applets: [{ page: 'a.html', code: 'A', verdict: 'bytecode', missing: [] }, { verdict: 'missing' }],
  });
  const text = await readFile(report, 'utf8');
  expect(text).toContain('[2J&#60;b&#62;');
  expect(text).not.toMatch(/2J<b>|<script|https?:/);
  await expect(prepareReport(report, '/nowhere')).resolves.toBeUndefined();
});

test.each([
  [['/no/such/site', '--json'], 'SOURCE_NOT_FOUND'],
  [['.', '--shard', '3/2'], 'I from 1 to N'],
  [[], 'missing required argument'],
])('scan %j ends with status 2', async (args, message) => {
  expect(await scanCommand(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test("nothing is written into the source, by any path, nor over somebody's file", async () => {
  const [site, outside] = [await writeSite(SITE), await writeSite({ 'mine.html': '<p>Mine' })];
  await symlink(site, join(outside, 'link'));
  const refusals = await Promise.allSettled([
    prepareReport(join(site, 'a.html'), join(site, 'a.html')),
    prepareReport(join(outside, 'link/new/r.html'), site),
    prepareScreenshots(join(site, 'pictures'), site),
    prepareReport(join(outside, 'mine.html'), site),
    prepareReport(join(outside, 'mine.html/r.html'), site),
  ]);
  expect(refusals.map(({ reason }) => reason?.code)).toEqual([
    'OUTPUT_IN_SOURCE',
    'OUTPUT_IN_SOURCE',
    'OUTPUT_IN_SOURCE',
    'OUTPUT_EXISTS',
    'OUTPUT_UNWRITABLE',
  ]);
  expect((await readdir(site)).sort()).toEqual(['A.class', 'a.html']);
});

describe('pages are chosen', () => {
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, index) => [`d${index % 3}/Page${index}.html`, tag('code=A')]),
  );
  const pagesOf = async (options) => (await scanSite(files, options)).applets.map(({ page }) => page);

  test('by shards that share them out, each once', async () => {
    const shards = await Promise.all([1, 2, 3].map((index) => pagesOf({ shard: { index, count: 3 } })));
    expect(shards.flat().sort()).toEqual(Object.keys(files).sort());
    expect(Math.min(...shards.map(({ length }) => length))).toBeGreaterThan(3);
  });

  test('by patterns', async () => {
    expect(await pagesOf({ pages: ['/d1/*2.html', 'page9'] })).toEqual(['d0/Page9.html', 'd1/Page22.html']);
  });
});

test('the progress bar is drawn on a terminal only, and leaves no trace', () => {
  const drawn = (isTTY) => {
    const pieces = [];
    const bar = new ProgressBar({ isTTY, columns: 80, write: (text) => pieces.push(text) });
    bar.show('Running', 1, 4);
    bar.clear();
    return pieces;
  };
  expect(drawn(false)).toEqual([]);
  expect(drawn(true)).toEqual([`\r\x1b[KRunning ${'█'.repeat(6)}${'░'.repeat(18)} 1/4`, '\r\x1b[K']);
});
