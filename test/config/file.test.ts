import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadConfiguration } from '../../src/config/load-configuration.ts';
import { parseConfiguration } from '../../src/config/parse-configuration.ts';
import { RebrewError } from '../../src/errors.ts';
import { ENCODINGS, LINE_HABITS } from '../support/as-saved.ts';
import { runCommand } from '../support/command.ts';
import { writeSite } from '../support/site.ts';

/** Version 1 of the format, with every member. Each later release must read it to this result. */
const VERSION_1 = String.raw`{
  // Mended in spring.
  "formatVersion": 1,
  "overlay": ".\\found",
  "files": { "/java\\Menü.class": "./old/Menü.class", "pics/": "images/", },
  "applets": [
    { "page": "/index.html", "engine": "Bytecode" },
    { "code": "MyMenu.class", "port": "ap-menu", "parameters": { "Speed": 1.10, "loop": true, "key": null, "text": " a " } },
  ]
}
`;

async function load(content) {
  return loadConfiguration(join(await writeSite({ 'r.json': content, 'found/a.gif': '' }), 'r.json'));
}

async function expectVersion1(content) {
  const { overlay, files, applets } = await load(content);
  expect(overlay).toBe(join(dirname(files[0].place), 'found'));
  expect(files).toMatchObject([
    { lost: 'java/Menü.class', found: 'old/Menü.class' },
    { lost: 'pics/', found: 'images/' },
  ]);
  expect(applets).toEqual([
    { page: 'index.html', engine: 'bytecode' },
    { code: 'MyMenu.class', port: 'ap-menu', parameters: { speed: '1.10', loop: 'true', key: null, text: ' a ' } },
  ]);
}

describe('a file of version 1 is read', () => {
  test('as it stands', () => expectVersion1(VERSION_1));
  test.each(Object.entries({ ...LINE_HABITS, ...ENCODINGS }))('with %s', (_name, save) =>
    expectVersion1(save(VERSION_1)),
  );

  test("with windows-1252's own characters", async () => {
    const { applets } = await load(
      Buffer.from('{"formatVersion":1,"applets":[{"code":"\x80\x92","engine":"port"}]}', 'latin1'),
    );
    expect(applets[0].code).toBe('€’');
  });

  test("in the manual's example", async () => {
    const manual = await readFile(new URL('../../docs/configuration.md', import.meta.url), 'utf8');
    expect((await load(/```jsonc\n(.*?)```/s.exec(manual)[1])).applets).toHaveLength(3);
  });
});

const member = (text) => `{ "formatVersion": 1,\n${text} }`;

test.each([
  ['', '1:1', 'the file is empty'],
  ['[]', '1:1', 'must be an object'],
  ['{}', '1:1', '"formatVersion": 1 is missing'],
  ['{"formatVersion": "one"}', '1:19', 'must be 1'],
  ['{"formatVersion": 2, "later": 1}', '1:19', 'CONFIG_TOO_NEW'],
  ['{“formatVersion”: 1}', '1:2', 'straight double quotes'],
  ['{"formatVersion": 1\n "files": {}}', '2:2', 'a comma is missing'],
  ['['.repeat(100_000), '1:33', 'nest more than 32'],
  [member('"overlays": "x"'), '2:1', '"overlays" is unknown; the file takes formatVersion, overlay'],
  [member('"overlay": "nowhere"'), '2:12', 'there is no folder'],
  [member('"overlay": "C:\\mended"'), '2:12', 'a backslash must be doubled'],
  [member('"overlay": "my\\new"'), '2:12', 'in a path, write /'],
  [member('"files": {}, "files": {}'), '2:14', 'given twice'],
  [member('"files": {"a": "../b"}'), '2:16', 'start with a dot'],
  [member('"files": {"a": "C:/site/b"}'), '2:16', "a path from the site's root"],
  [member('"files": {"a/": "b"}'), '2:17', 'end both paths with /'],
  [member('"applets": {}'), '2:12', 'must be a list'],
  [member('"applets": [{"engine": "port"}]'), '2:13', 'needs a "page" or a "code"'],
  [member('"applets": [{"code": "A"}]'), '2:13', 'needs an "engine"'],
  [member('"applets": [{"code": "A", "port": "menu"}]'), '2:35', 'there is no port "menu"; there are animator'],
  [member('"applets": [{"code": "A", "port": "easy", "engine": "bytecode"}]'), '2:27', 'cannot go with'],
  [member('"applets": [{"code": "A", "parameters": {"a": []}}]'), '2:47', 'must be a text, or null'],
])('mistake %#: the error names the file, the place and the cause', async (text, place, cause) => {
  const { message } = await load(text).catch((error) => error);
  expect(message).toContain(`r.json:${place}: `);
  expect(message).toContain(cause);
});

test('any damage to a file gives a configuration or an error of ours', () => {
  const text = VERSION_1.replace(/"overlay.*/, '');
  const piece = fc.oneof(fc.string(), fc.json(), fc.constantFrom(...'{}[],:"/*\\'));
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(20), piece, (at, length, inserted) => {
      try {
        parseConfiguration('r.json', text.slice(0, at) + inserted + text.slice(at + length));
      } catch (error) {
        expect(error).toBeInstanceOf(RebrewError);
        expect(error.message).toMatch(/^r\.json:\d+:\d+: /);
      }
    }),
  );
});

test.each([['serve'], ['scan', '.'], ['export', '.', 'out']])(
  '%s stops at a file that is not there',
  async (...args) => {
    const { status, stderr } = await runCommand([...args, '--config', 'lost.json'], { cwd: await writeSite({}) }).ended;
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^rebrew: .*lost\.json: .*no such file.*CONFIG_UNREADABLE\]\n$/),
    ]);
  },
);
