import { Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bytes, noise, serveFiles } from './writers.ts';

const serveZip = (content) => serveFiles({ 'a.zip': content });
const zipOf = (files, options) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytes(content)])), options),
  );
const replaced = (zip, from, to) => bytes(zip.toString('latin1').replaceAll(from, to));

/** As a writer does that cannot seek: each file's sizes follow its data. */
function streamed(files, Entry) {
  const parts = [];
  const zip = new Zip((_, data) => parts.push(data));
  for (const [name, content] of Object.entries(files)) {
    const entry = new Entry(name);
    zip.add(entry);
    entry.push(content, true);
  }
  zip.end();
  return bytes(parts);
}

test('takes off the folders that wrap a site, and still answers paths that name them', async () => {
  const site = await serveZip(
    zipOf({
      'backup/site/Index.htm': 'home',
      'backup/site/a/b.txt': 'b',
      '__MACOSX/backup/._site': '',
      'backup/.DS_Store': '',
    }),
  );
  const texts = await Promise.all(['/', '/A/B.TXT', '/site/a/b.txt', '/backup/site/'].map((path) => site.text(path)));
  expect(texts).toEqual(['home', 'b', 'b', 'home']);
});

test('reads the names that Windows wrote', async () => {
  const site = await serveZip(
    replaced(zipOf({ 'index.html': '', 'men#\\stra%e.txt': 'found' }), /men#\\stra%e/g, 'men\x81\\stra\xe1e'),
  );
  expect([await site.text('/men%C3%BC/stra%C3%9Fe.txt'), await site.text('/men%FC/stra%DFe.txt')]).toEqual([
    'found',
    'found',
  ]);
});

test('serves no dotfile, link or name that climbs', async () => {
  const link = [bytes('a.txt'), { os: 3, attrs: 0o120777 << 16 }];
  const site = await serveZip(
    zipSync({ 'a.txt': noise(1), '.env': noise(1), '../up.txt': noise(1), 'link.txt': link }),
  );
  expect((await site.text('/')).match(/(?<=href=")[^"]+/g)).toEqual(['/a.txt']);
});

test.each([0, 6])('serves a range of a file at compression level %i', async (level) => {
  const sound = noise(700_000);
  const site = await serveZip(zipOf({ 'a.au': sound }, { level }));
  expect((await site.ask('/a.au')).body.equals(sound)).toBe(true);
  expect((await site.ask('/a.au', { range: 'bytes=400000-400009' })).body).toEqual(sound.subarray(400_000, 400_010));
});

test('reads ZIP64', async () => {
  // Written by Info-ZIP 3.0: zip -X -fz a.zip a.txt
  const site = await serveZip(
    Buffer.from(
      'UEsDBC0AAAAAAJoSlF2GphA2//////////8FABQAYS50eHQBABAABQAAAAAAAAAFAAAAAAAAAGhlbGxvUEsBAh4DLQAAAAAAmhKUXYamEDYFAAAA/////wUADAAAAAAAAQAAAKSBAAAAAGEudHh0AQAIAAUAAAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAD8AAAAAAAAAPAAAAAAAAABQSwYHAAAAAHsAAAAAAAAAAQAAAFBLBQYAAAAAAQABAD8AAAD/////AAA=',
      'base64',
    ),
  );
  expect([await site.text('/a.txt'), site.warnings]).toEqual(['hello', []]);
});

const FILES = { 'a.txt': noise(500), 'b.jar': zipOf({ 'A.class': 'class' }), 'c.txt': noise(500, 'c') };
test.each([
  ['sizes first', zipOf(FILES, { level: 0 })],
  ['sizes after deflated data', streamed(FILES, ZipDeflate)],
  ['sizes after stored data', streamed(FILES, ZipPassThrough)],
])('a zip with %s that is cut short serves its whole files and names the offset', async (_, zip) => {
  const offset = zip.indexOf('c.txt') - 30;
  const site = await serveZip(zip.subarray(0, offset + 200));
  expect([(await site.ask('/a.txt')).body, (await site.ask('/b.jar')).body]).toEqual([FILES['a.txt'], FILES['b.jar']]);
  expect((await site.ask('/c.txt')).status).toBeGreaterThanOrEqual(404);
  expect(site.warnings).toEqual([expect.stringContaining(`at offset ${offset}: c.txt`)]);
});

test('a file that fails its checksum gives an error, and the others are served', async () => {
  const site = await serveZip(replaced(zipOf({ 'a.txt': 'sound', 'b.txt': 'other' }, { level: 0 }), 'sound', 'wound'));
  expect(await site.ask('/a.txt')).toMatchObject({
    status: 500,
    text: expect.stringContaining('offset 0: a.txt fails its checksum'),
  });
  expect(await site.text('/b.txt')).toBe('other');
});

test.each([
  [8, 1, /encrypted/],
  [10, 14, /method 14/],
])('refuses a zip whose field %i is %i', async (field, value, message) => {
  const zip = zipOf({ 'a.txt': 'a' });
  zip[zip.indexOf('PK\x01\x02') + field] = value;
  await expect(serveZip(zip)).rejects.toThrow(message);
});
