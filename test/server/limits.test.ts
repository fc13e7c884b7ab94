import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { CACHE_BYTES, Documents } from '../../src/server/documents.ts';
import runRewriteJob from '../../src/server/rewrite-job.ts';
import { MAX_DOCUMENT_BYTES, MEGABYTE, Rewriter } from '../../src/server/rewriter.ts';
import { get, startUpstream } from '../support/http.ts';
import { serveSite } from '../support/site.ts';
import { APPLET_BYTES, APPLET_PAGE, pageOfSize } from './pages.ts';

const SETTINGS = { engine: 'auto', origins: [], root: '/' };

function documentsWith(rewriter) {
  onTestFinished(() => rewriter.close());
  return new Documents(rewriter, { assets: '/_rebrew/', settings: SETTINGS });
}

async function expectUnrewritten(source, page, reason) {
  const lines = [];
  const { status, body } = await get(await serveSite(source, { log: (line) => lines.push(line) }), '/a.html');
  expect([status, body.equals(page)]).toEqual([200, true]);
  await expect.poll(() => lines.join()).toMatch(reason);
}

test('a page past the size limit is sent as it is, and the log says why', async () => {
  const page = pageOfSize(MAX_DOCUMENT_BYTES);
  await expectUnrewritten({ 'a.html': page }, page, /not rewritten: it is larger than 16 MB/);
});

test('so is one that an upstream sends compressed', async () => {
  const page = pageOfSize(MAX_DOCUMENT_BYTES + MEGABYTE);
  const fields = { 'content-type': 'text/html', 'content-encoding': 'gzip' };
  const upstream = await startUpstream((_, response) => response.writeHead(200, fields).end(gzipSync(page)));
  await expectUnrewritten(upstream.url, page, /larger than 16 MB/);
});

test('so is one that nests absurdly', async () => {
  const page = Buffer.from('<div>'.repeat(100_000) + APPLET_PAGE, 'latin1');
  await expectUnrewritten({ 'a.html': page }, page, /not rewritten: .*nest/);
});

test.each([100_000, 2 * MEGABYTE])('a page of %i bytes leaves this thread free, and comes out alike', async (size) => {
  const rewriter = new Rewriter();
  onTestFinished(() => rewriter.close());
  const job = { bytes: pageOfSize(size), type: 'text/html', options: { assets: '/_rebrew/', settings: SETTINGS } };
  const pending = rewriter.rewrite(job);
  expect(await Promise.race([pending.then(() => 'the page'), setImmediate('other work')])).toBe('other work');
  expect(Buffer.compare((await pending).bytes, runRewriteJob(job).bytes)).toBe(0);
});

test('a page that misses the deadline is left as it is', async () => {
  const bytes = pageOfSize(MEGABYTE);
  const document = await documentsWith(new Rewriter(1)).obtain('1', async () => ({ bytes, type: 'text/html' }));
  expect([bytes.equals(document.bytes), document.note]).toEqual([true, 'not rewritten: it took more than 0.001 s']);
});

test('a version is read once, however many ask, and a failed read is not kept', async () => {
  const documents = documentsWith(new Rewriter());
  await expect(documents.obtain('1', () => Promise.reject(new Error('no disk')))).rejects.toThrow('no disk');
  let reads = 0;
  const load = async () => {
    reads++;
    return { bytes: APPLET_BYTES, type: 'text/html' };
  };
  await Promise.all([documents.obtain('1', load), documents.obtain('1', load)]);
  await documents.obtain('1', load);
  expect(reads).toBe(1);
});

test('the cache drops its oldest documents to keep within its budget', async () => {
  const documents = documentsWith(new Rewriter());
  const original = { bytes: Buffer.alloc(CACHE_BYTES / 4, ' '), type: 'text/css' };
  const versions = ['1', '2', '3', '4'];
  for (const version of versions) await documents.obtain(version, async () => original);
  expect(versions.filter((version) => documents.cached(version))).toEqual(['2', '3', '4']);
});
