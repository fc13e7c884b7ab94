import { readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportSite } from '../../src/export/export-site.ts';
import { runCommand } from '../support/command.ts';
import { configurationOf } from '../support/configuration.ts';
import { startUpstream } from '../support/http.ts';
import { writeSite } from '../support/site.ts';
import { contentsOf, exported, siteFilesOf } from './exporting.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('references', () => {
  const LINKS = [
    ['<a href="b.html?x=1&amp;y#z">', '<a href="b.html?x=1&amp;y#z">'],
    [
      '<a href=../><a href="#top"><a href="http://other.example/A">',
      '<a href=../><a href="#top"><a href="http://other.example/A">',
    ],
    ['<a href="B.HTML?x=1&amp;y#z">', '<a href="b.html?x=1&amp;y#z">'],
    ['<img src="/pics/a.gif"><img src=..\\PICS\\A.GIF>', '<img src="../Pics/a.gif"><img src=../Pics/a.gif>'],
    ['<a href="https://OLD.example/%7Eann"><a href="/~ann/dir/b.html">', '<a href="../index.html"><a href="b.html">'],
    ['<a href="../../../index.html"><a href="/lost.html">', '<a href="../index.html"><a href="../lost.html">'],
    ['<a href="CAF\xc9.html"><a href="caf%E9.html">', '<a href="caf%C3%A9.html"><a href="caf%C3%A9.html">'],
    ['<a href="/guest.php"><a href="/old">', '<a href="../guest_php.html"><a href="../old/index.html">'],
    ['<meta http-equiv=refresh content="5; URL=/">', '<meta http-equiv=refresh content="5; URL=../index.html">'],
    ['<p style="background: url(/pics/A.gif)">', '<p style="background: url(../Pics/a.gif)">'],
    ['<option value="/DIR/b.html"><option value="1/2">', '<option value="b.html"><option value="1/2">'],
  ];

  test('become relative and spelt as the files are; no other byte changes', async () => {
    const files = await siteFilesOf(
      await exported(
        {
          'dir/a.html': latin1(LINKS.map(([given]) => given).join('\r')),
          'dir/b.html': '<base href="http://old.example/~ann/pics/"><img src=A.GIF><a href=/><a href=.>',
          'dir/café.html': latin1('caf\xe9'),
          'dir/s.css': 'a { background: URL("/PICS/a.gif") } @import "http://old.example/~ann/dir/S.css";',
          'index.html': 'Home',
          'guest.php': '<p>Guests',
          'old/Default.htm': 'Old',
          'Pics/a.gif': latin1('GIF89a\xff'),
          '.secret': '',
        },
        { origins: ['http://www.old.example/~ann/'] },
      ),
    );
    expect(files['dir/a.html'].split('\r')).toEqual(LINKS.map(([, made]) => made));
    expect(files).toMatchObject({
      'dir/s.css': 'a { background: URL("../Pics/a.gif") } @import "s.css";',
      'dir/b.html': '<base href="../pics/"><img src=../Pics/a.gif><a href=../index.html><a href=../Pics/index.html>',
      'dir/café.html': 'caf\xe9',
      'old/index.html': 'Old',
      'old/Default.htm': 'Old',
      'Pics/a.gif': 'GIF89a\xff',
      'Pics/index.html': expect.stringContaining('href="a.gif"'),
    });
    expect(Object.keys(files)).toHaveLength(10);
  });

  test('an upstream is followed, with its queries, redirects, charset and applet files', async () => {
    const replies = {
      '/': [
        'text/html',
        '<a href="p.cgi?id=1"><a href="p.cgi?id=2"><a href=moved><applet code=easy></applet><script>a = "on.gif"</script>',
      ],
      '/p.cgi?id=1': ['text/html; charset=koi8-r', '<!DOCTYPE html>\xe1'],
      '/p.cgi?id=2': ['image/gif', 'GIF89a'],
      '/easy.dat': ['text/plain', 'struct: root: a; ;'],
      '/on.gif': ['image/gif', 'GIF89a'],
    };
    const upstream = await startUpstream(({ url }, response) => {
      if (url === '/moved') return response.writeHead(302, { location: '/on.gif' }).end();
      const [type = 'text/plain', body = ''] = replies[url] ?? [];
      response.writeHead(body ? 200 : 404, { 'content-type': type }).end(latin1(body));
    });
    expect(await siteFilesOf(await exported(upstream.url))).toEqual({
      'index.html': expect.stringContaining(
        '<a href="p_cgi@id=1.html?id=1"><a href="p_cgi@id=2.gif?id=2"><a href=on.gif>',
      ),
      'p_cgi@id=1.html': '<!DOCTYPE html><meta charset="koi8-r">\xe1',
      'p_cgi@id=2.gif': 'GIF89a',
      'easy.dat': 'struct: root: a; ;',
      'on.gif': 'GIF89a',
    });
  });

  test.each([
    ['the same', '', ['index.html']],
    ['different', 'More', ['index.html', 'index~2.html']],
  ])('a folder and its index.html that are %s', async (_name, more, files) => {
    const upstream = await startUpstream(({ url }, response) =>
      response.setHeader('content-type', 'text/html').end(`<a href=index.html>${url === '/' ? '' : more}`),
    );
    expect(Object.keys(await siteFilesOf(await exported(upstream.url))).sort()).toEqual(files);
  });

  test('one page takes along what it uses, and not the rest of its folder', async () => {
    const folder = await writeSite({
      'p.html': '<img src=a.gif><applet code=easy></applet>',
      'a.gif': '',
      'easy.dat': 'x',
      'tax.pdf': '',
    });
    expect(Object.keys(await siteFilesOf(await exported(join(folder, 'p.html')))).sort()).toEqual([
      'a.gif',
      'easy.dat',
      'index.html',
      'p.html',
    ]);
  });

  test("the configuration's files are written", async () => {
    const config = await configurationOf(
      { overlay: 'found', files: { 'lost/': 'old/', 'c.txt': 'a.txt' } },
      { 'found/a.txt': 'a' },
    );
    const files = await siteFilesOf(await exported({ 'index.html': '', 'old/b.txt': 'b' }, { config }));
    expect(files).toEqual({ 'index.html': '', 'a.txt': 'a', 'c.txt': 'a', 'old/b.txt': 'b', 'lost/b.txt': 'b' });
  });
});

describe('the folder', () => {
  test.each([
    ['site', 'OVER_SOURCE'],
    ['site/new/out', 'OVER_SOURCE'],
    ['.', 'OVER_SOURCE'],
    ['link/out', 'OVER_SOURCE'],
    ['mine', 'NOT_OWN'],
    ['mine/thesis.txt', 'NOT_OWN'],
    ['mine/thesis.txt/out', 'UNWRITABLE'],
  ])('%s is refused, and nothing changes', async (out, code) => {
    const cwd = await writeSite({ 'site/index.html': 'Home', 'mine/thesis.txt': 'Mine' });
    await symlink('site', join(cwd, 'link'));
    const before = await contentsOf(cwd);
    const { status, stderr } = await runCommand(['export', 'site', out], { cwd }).ended;
    expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^rebrew: .*\\[EXPORT_${code}\\]\\n$`))]);
    expect(await contentsOf(cwd)).toEqual(before);
  });

  test('an earlier export is brought up to date, and what people added to it stays', async () => {
    const site = await writeSite({ 'index.html': 'One', 'gone/a.txt': '' });
    const out = await writeSite({});
    expect((await runCommand(['export', site, out]).ended).stdout).toBe(`Exported 2 files with 0 applets to ${out}\n`);
    await Promise.all([
      writeFile(join(out, 'CNAME'), 'mine'),
      writeFile(join(site, 'index.html'), 'Two'),
      rm(join(site, 'gone'), { recursive: true }),
    ]);
    await exportSite(site, out);
    expect(await siteFilesOf(out)).toEqual({ 'index.html': 'Two', CNAME: 'mine' });
    expect(await readdir(out)).not.toContain('gone');
    await writeFile(join(site, 'CNAME'), 'theirs');
    await expect(exportSite(site, out)).rejects.toThrow(/CNAME: .*EXPORT_NOT_OWN/);
    expect((await siteFilesOf(out)).CNAME).toBe('mine');
  });

  /** An upstream whose one file never ends, or breaks off. */
  function halfAFile(isBroken) {
    return startUpstream(({ url }, response) => {
      if (url === '/') return response.setHeader('content-type', 'text/html').end('<a href=big.zip>');
      response
        .writeHead(200, { 'content-type': 'application/zip', 'content-length': 99 })
        .write('half', () => isBroken && response.end());
      if (isBroken) response.socket.end();
    });
  }

  test.each(['SIGINT', 'SIGKILL'])(
    '%s in mid-file leaves an earlier export as it was, and the next run tidies up',
    async (signal) => {
      const out = await exported({ 'index.html': 'Earlier' });
      const before = await contentsOf(out);
      const { child, ended } = runCommand(['export', (await halfAFile(false)).url, out]);
      await expect
        .poll(async () => (await readdir(dirname(out), { recursive: true })).join(), { interval: 100 })
        .toContain('big.zip');
      child.kill(signal);
      await ended;
      expect(await contentsOf(out)).toEqual(before);
      if (signal === 'SIGKILL') await exportSite(await writeSite({}), out);
      expect(await readdir(dirname(out))).toEqual(['out']);
    },
  );

  test('a file that breaks off is left out, and named', async () => {
    const warnings = [];
    const out = await exported((await halfAFile(true)).url, { warn: (line) => warnings.push(line) });
    expect([Object.keys(await siteFilesOf(out)), warnings]).toEqual([
      ['index.html'],
      [expect.stringMatching(/^big\.zip is left out: /)],
    ]);
  });
});
