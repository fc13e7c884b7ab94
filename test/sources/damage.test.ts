import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RebrewError } from '../../src/errors.ts';
import { parseAddress } from '../../src/sources/address.ts';
import { cacheFolder } from '../../src/sources/bytes/cache-folder.ts';
import { withoutChunking } from '../../src/sources/captures/chunking.ts';
import { openSources } from '../../src/sources/open-source.ts';
import { readAll, streamOf } from '../../src/sources/streams.ts';
import { runCommand } from '../support/command.ts';
import { writeSite } from '../support/site.ts';
import { arcRecord, arcStart, bytes, http, noise, page, record, serve, serveFiles } from './writers.ts';

const SITE = 'http://old.example/';
const NAMES = ['a', 'b', 'c'];
const bodyOf = (name) => noise(300, name).toString('hex');
const records = NAMES.map((name) => page(SITE + name, bodyOf(name)));
const packed = records.map((one) => gzipSync(one));
const statuses = (site) => Promise.all(NAMES.map(async (name) => (await site.ask(`/${name}`)).status));

function flipped(data, at) {
  const copy = Buffer.from(data);
  copy[at < 0 ? copy.length + at : at] ^= 0xff;
  return copy;
}

async function useOwnCache() {
  const cache = await writeSite({});
  vi.stubEnv('REBREW_CACHE', cache);
  onTestFinished(() => vi.unstubAllEnvs());
  return cache;
}

async function bodyAt(source, path) {
  const answer = await source.get(parseAddress(path));
  if (answer.kind === 'file') return readAll(await answer.read());
  return answer.kind === 'reply' ? readAll(answer.body) : undefined;
}

describe('damage', () => {
  const [a, b, c] = records;
  const tooLong = record(`${SITE}b`, http('b'), { 'Content-Length': http('b').length + 40 });
  test.each([
    ['a WARC cut in a body', bytes(records).subarray(0, -50), [200, 200, 500], a.length + b.length],
    ['a WARC cut in a head', bytes(a, b, c.subarray(0, 30)), [200, 200, 404], a.length + b.length],
    ['a WARC with junk between records', bytes(a, 'junk\n', noise(5000), b, c), [200, 200, 200], a.length],
    ['a WARC with a length that is too great', bytes(a, tooLong, c), [200, 200, 200], a.length + tooLong.length + 36],
    ['a WARC.gz cut short', bytes(packed).subarray(0, -50), [200, 200, 500], packed[0].length + packed[1].length],
    [
      'a WARC.gz with a bad sum',
      bytes(packed[0], flipped(packed[1], -6), packed[2]),
      [200, 500, 200],
      packed[0].length,
    ],
    [
      'a WARC.gz with a lost member',
      bytes(packed[0], flipped(packed[1], 0), packed[2]),
      [200, 404, 200],
      packed[0].length,
    ],
    [
      'a WARC.gz whose first member is corrupt',
      bytes(flipped(packed[0], 11), packed[1], packed[2]),
      [404, 200, 200],
      0,
    ],
    ['a WARC gzipped whole and cut short', gzipSync(bytes(records)).subarray(0, -50), [200, 200, 500], 0],
  ])('%s serves the rest and names the offset, also at a second start', async (_, content, expected, offset) => {
    const path = join(await writeSite({ 'a.warc.gz': content }), 'a.warc.gz');
    for (const site of [await serve([path]), await serve([path])]) {
      expect(await statuses(site)).toEqual(expected);
      expect(site.warnings).toEqual([expect.stringContaining(`a.warc.gz: It is damaged. (at offset ${offset}:`)]);
    }
  });

  test('a sound capture stands in for a damaged one', async () => {
    const site = await serveFiles({
      'cut.warc': page(`${SITE}a`, bodyOf('new'), { 'WARC-Date': '2005-01-01' }).subarray(0, -50),
      'a.warc': a,
    });
    expect(await site.text('/a')).toBe(bodyOf('a'));
  });

  test('a page whose compression is broken off is named as damaged', async () => {
    const block = http(gzipSync('page').subarray(0, -9), { 'Content-Type': 'text/html', 'Content-Encoding': 'gzip' });
    expect(await (await serveFiles({ 'a.warc': record(SITE, block) })).text('/')).toContain('SOURCE_DAMAGED');
  });

  test('zeros between and after gzip members are no damage', async () => {
    const site = await serveFiles({ 'a.warc.gz': bytes(packed.flatMap((member) => [member, Buffer.alloc(512)])) });
    expect([await statuses(site), site.warnings]).toEqual([[200, 200, 200], []]);
  });

  test('whatever is cut off or spoiled, a file with checksums gives right bytes or a clear error', async () => {
    await useOwnCache();
    const folder = await writeSite({});
    const zip = Buffer.from(zipSync(Object.fromEntries(NAMES.map((name) => [name, bytes(bodyOf(name))]))));
    const plain = bytes(
      arcStart(),
      NAMES.map((name) => arcRecord(SITE + name, http(bodyOf(name)))),
    );
    const clearly = (error) => void expect(error).toBeInstanceOf(RebrewError);
    let run = 0;
    const holds = async (whole, position, isCut) => {
      const path = join(folder, `${run++}.warc.gz`);
      const at = position % whole.length;
      await writeFile(path, isCut ? whole.subarray(0, at) : flipped(whole, at));
      const source = await openSources([path]).catch(clearly);
      for (const name of source ? NAMES : []) {
        const body = await bodyAt(source, `/${name}`).catch(clearly);
        if (body && (isCut || whole !== plain)) expect(body.toString()).toBe(bodyOf(name));
      }
    };
    await fc.assert(fc.asyncProperty(fc.constantFrom(bytes(packed), zip, plain), fc.nat(), fc.boolean(), holds), {
      numRuns: 200,
    });
  });
});

describe('properties', () => {
  const cut = (data, size) =>
    Array.from({ length: Math.ceil(data.length / size) }, (_, n) => data.subarray(n * size, (n + 1) * size));

  test('every record is found, wherever the gzip members end and whatever the bodies hold', async () => {
    await useOwnCache();
    const folder = await writeSite({});
    let run = 0;
    const holds = async (sizes, memberSize, level) => {
      // Stored as they are, these bodies look like the start of a member and of a record.
      const bodies = sizes.map((size, n) => bytes(noise(size, `${n}`), packed[0], records[0]));
      const written = bodies.map((body, n) => record(SITE + n, http(body)));
      const parts = memberSize === undefined ? written : cut(bytes(written), memberSize);
      const path = join(folder, `${run++}.warc.gz`);
      await writeFile(path, bytes(parts.map((part) => gzipSync(part, { level }))));
      const source = await openSources([path], { warn: (warning) => expect.fail(warning) });
      for (const [n, body] of bodies.entries()) expect((await bodyAt(source, `/${n}`)).equals(body)).toBe(true);
    };
    const sizes = fc.array(fc.oneof(fc.nat(3000), fc.nat(200_000)), { minLength: 1, maxLength: 10 });
    const memberSizes = fc.option(fc.integer({ min: 500, max: 400_000 }), { nil: undefined, freq: 2 });
    await fc.assert(fc.asyncProperty(sizes, memberSizes, fc.constantFrom(0, 1), holds), { numRuns: 25 });
  });

  test('chunks are joined, however they are read', async () => {
    const holds = async (chunks, size) => {
      const stored = bytes(
        chunks.flatMap((chunk) => [`${chunk.length.toString(16)}\r\n`, chunk, '\r\n']),
        '0\r\n\r\n',
      );
      expect(await readAll(streamOf(withoutChunking(cut(stored, size))))).toEqual(bytes(chunks));
    };
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' })),
        fc.integer({ min: 1, max: 500 }),
        holds,
      ),
    );
  });
});

describe('refusals', () => {
  const megabyte = gzipSync(Buffer.alloc(2 ** 20));
  const bomb = bytes(gzipSync(record(SITE, '', { 'Content-Length': 2 ** 32 })), Array(4096).fill(megabyte));
  const claiming = (size) => {
    const zip = Buffer.from(zipSync({ 'index.html': bytes('x'.repeat(1000)) }));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    return zip;
  };

  test.each([
    ['a.warc', '<html>Not found</html>', /a\.warc: .*named as a WARC file.*SOURCE_UNSUPPORTED/],
    ['a.zip', '', /it is empty.*SOURCE_UNSUPPORTED/],
    ['a.tar.gz', gzipSync(noise(9000)), /gzipped, but holds no WARC.*SOURCE_UNSUPPORTED/],
    ['a.jar', zipSync({ 'A.class': noise(9) }), /SOURCE_UNSUPPORTED/],
    ['empty.zip', zipSync({}), /SOURCE_EMPTY/],
    ['a.wacz', zipSync({ 'a.txt': noise(9) }), /no WARC file.*SOURCE_EMPTY/],
    ['info.warc', record('', 'software: x', { 'WARC-Type': 'warcinfo' }), /SOURCE_EMPTY/],
    ['bomb.warc.gz', bomb, /bomb\.warc\.gz: .*inflate to 3\d\d MB.*SOURCE_BOMB/],
    ['bomb.zip', claiming(4e9), /SOURCE_BOMB/],
  ])('%s is refused', async (name, content, message) => {
    await expect(serveFiles({ [name]: content })).rejects.toThrow(message);
  });

  test('a zip entry that inflates past its stated size is stopped', async () => {
    expect(await (await serveFiles({ 'a.zip': claiming(10) })).ask('/')).toMatchObject({
      status: 500,
      text: expect.stringContaining('larger than it says'),
    });
  });

  test('a recorded body that is a bomb is broken off', async () => {
    const site = await serveFiles({
      'a.warc': record(`${SITE}a.au`, http(bytes(Array(4096).fill(megabyte)), { 'Content-Encoding': 'gzip' })),
    });
    const { body } = await fetch(`${site.url}a.au`, { headers: { 'accept-encoding': 'identity' } });
    await expect(body.pipeTo(new WritableStream())).rejects.toThrow();
    await expect.poll(() => site.log.join()).toContain('SOURCE_BOMB');
  });

  test('the command prints damage and refusals on standard error', async () => {
    const folder = await writeSite({ 'cut.warc': bytes(records).subarray(0, -50), 'a.warc': 'text' });
    const damaged = await runCommand(['scan', join(folder, 'cut.warc'), '--at', '1999', '--json']).ended;
    expect(damaged).toMatchObject({ status: 0, stderr: expect.stringMatching(/^rebrew: cut\.warc: .*offset \d+/) });
    expect(JSON.parse(damaged.stdout).problems).toMatchObject([{ path: 'c' }]);
    expect(await runCommand(['serve', join(folder, 'a.warc')]).ended).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('the index', () => {
  async function setUp() {
    const cache = await useOwnCache();
    const folder = await writeSite({ 'a.warc': page(SITE, 'one') });
    const start = async () => {
      const progress = vi.fn();
      const site = await serve([join(folder, 'a.warc')], { progress });
      return { text: await site.text('/'), indexed: progress.mock.calls.length > 0, warnings: site.warnings };
    };
    return { cache, folder, start };
  }

  test('is made once, in the cache folder, and again when the file changes', async () => {
    const { cache, folder, start } = await setUp();
    expect([await start(), await start()]).toMatchObject([{ indexed: true }, { text: 'one', indexed: false }]);
    await writeFile(join(folder, 'a.warc'), bytes(records[0], page(SITE, 'two')));
    expect(await start()).toMatchObject({ text: 'two', indexed: true });
    expect([await readdir(folder), await readdir(cache)]).toEqual([['a.warc'], [expect.stringMatching(/\.index$/)]]);
  });

  test.each([
    ['cut short', (kept) => kept.slice(0, -9)],
    ['of another version', (kept) => kept.replace(/index \d+/, 'index 0')],
  ])('is made again if it is %s', async (_, spoil) => {
    const { cache, start } = await setUp();
    await start();
    const path = join(cache, ...(await readdir(cache)));
    await writeFile(path, spoil(await readFile(path, 'latin1')), 'latin1');
    expect(await start()).toEqual({ text: 'one', indexed: true, warnings: [] });
  });

  test('is kept in memory where the cache cannot be written', async () => {
    const { folder, start } = await setUp();
    vi.stubEnv('REBREW_CACHE', join(folder, 'a.warc', 'cache'));
    expect(await start()).toMatchObject({ text: 'one', warnings: [expect.stringContaining('CACHE_UNWRITABLE')] });
  });

  test('lies where the system keeps caches', () => {
    expect(cacheFolder({ env: { XDG_CACHE_HOME: '/x' }, platform: 'linux' })).toBe(join('/x', 'rebrew'));
    expect(cacheFolder({ env: {}, platform: 'linux' })).toMatch(/\.cache.rebrew$/);
    expect(cacheFolder({ env: {}, platform: 'darwin' })).toMatch(/Library.Caches.rebrew$/);
  });
});
