import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { APPLET_BYTES, pageOfSize } from '../server/pages.ts';
import { CLI, runCommand, serveCommand } from '../support/command.ts';
import { get, startUpstream } from '../support/http.ts';
import { writeSite } from '../support/site.ts';

test.each(['SIGINT', 'SIGTERM'])('serves on loopback, logs, and ends cleanly on %s', async (signal) => {
  const { url, child, ended } = await serveCommand([await writeSite({ 'a.html': pageOfSize(100_000) })]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${url}a.html`)).text()).toContain('/_rebrew/');
  child.kill(signal);
  expect(await ended).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^\S+ 200 .* GET \/a.html .*1 applet.\n$/),
  });
});

test('passes its flags on to the pages', async () => {
  const flags = '--origin old.example/~ann --origin http://older.example/index.html --engine bytecode --quiet';
  const { url, child, ended } = await serveCommand([await writeSite({ 'a.html': APPLET_BYTES }), ...flags.split(' ')]);
  const [, attribute] = /data-rebrew="(.*?)"/.exec((await get(url, '/a.html')).text);
  const settings = JSON.parse(attribute.replaceAll('&quot;', '"').replaceAll('&#126;', '~'));
  expect(settings).toMatchObject({
    engine: 'bytecode',
    origins: ['http://old.example/~ann/', 'http://older.example/'],
  });
  child.kill();
  expect((await ended).stderr).toBe('');
});

test('goes on serving when nobody reads its log any more', async () => {
  const { url, child } = await serveCommand([await writeSite({ 'a.txt': 'a' })]);
  child.stderr.destroy();
  for (let round = 0; round < 3; round++) expect((await get(url, '/a.txt')).text).toBe('a');
});

test('takes a relative path from where "npm start" was typed, and otherwise from where it runs', async () => {
  const [typedIn, cwd] = [await writeSite({ 'site/a.txt': 'typed' }), await writeSite({ 'site/a.txt': 'cwd' })];
  for (const [npm_package_name, text] of Object.entries({ rebrew: 'typed', museum: 'cwd' })) {
    const env = { npm_package_name, npm_lifecycle_event: 'start', INIT_CWD: typedIn };
    expect((await get((await serveCommand(['site'], { cwd, env })).url, '/a.txt')).text).toBe(text);
  }
});

test('ends with the shell in which "npm start" ran it', async () => {
  const env = { ...process.env, npm_package_name: 'rebrew', npm_lifecycle_event: 'start' };
  const shell = spawn('sh', ['-c', '"$0" "$1" serve --port 0; exit', process.execPath, CLI], { env });
  const [url] = /http:\S+/.exec(await once(shell.stdout, 'data'));
  expect((await get(url, '/')).status).toBe(200);
  shell.kill();
  await once(shell, 'close');
  await expect(get(url, '/')).rejects.toThrow('ECONNREFUSED');
});

test('says in one line what to do about a taken port', async () => {
  const { port } = new URL((await startUpstream(() => undefined)).url);
  const { status, stdout, stderr } = await runCommand(['serve', '--port', port]).ended;
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(new RegExp(`^rebrew: 127.0.0.1:${port}: .*--port.*\\[PORT_TAKEN\\]\n$`));
});

test.each([
  [['lost'], /lost: .*SOURCE_NOT_FOUND/],
  [['a.gif'], /a\.gif: .*SOURCE_UNSUPPORTED/],
  [['ftp://127.0.0.1/'], /SOURCE_UNSUPPORTED/],
  [['--origin', '/home/ann'], /ORIGIN_INVALID/],
  [['--port', '80a'], /0 to 65535/],
  [['--host', ''], /127\.0\.0\.1/],
  [['--timeout', '0'], /seconds/],
  [['--engine', 'java'], /auto, port, bytecode/],
])('refuses %j in one line, with status 2', async (args, message) => {
  const { status, stderr } = await runCommand(['serve', ...args], { cwd: await writeSite({ 'a.gif': 'GIF' }) }).ended;
  expect([status, stderr.split('\n').length]).toEqual([2, 2]);
  expect(stderr).toMatch(message);
});

test('tells its version, and has every flag in the manual', async () => {
  const root = join(import.meta.dirname, '../..');
  const { version } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  expect(await runCommand(['--version']).ended).toMatchObject({ status: 0, stdout: `${version}\n` });
  const flags = (await runCommand(['serve', '--help']).ended).stdout.match(/(?<=^ {2})--\w+/gm);
  expect((await readFile(join(root, 'docs/serving.md'), 'utf8')).match(/(?<=^\| `)--\w+/gm)).toEqual(flags);
});
