import { execFileSync } from 'node:child_process';
import { rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { get, startUpstream } from '../support/http.ts';
import { serveSite, writeSite } from '../support/site.ts';

const SECRET = 'the secret';

async function siteBesideSecrets() {
  const folder = await writeSite({
    'secret.txt': SECRET,
    'site-two/secret.txt': SECRET,
    'site/.git/secret.txt': SECRET,
    'site/a/.secret.txt': SECRET,
    'site/a/open.html': 'open',
  });
  const root = join(folder, 'site');
  const links = { up: '..', 'out.txt': '../secret.txt', two: '../site-two', git: '.git', loop: 'loop', in: 'a' };
  for (const [name, target] of Object.entries(links)) await symlink(target, join(root, name));
  await symlink('../../secret.txt', join(root, 'a/index.html'));
  return { root, site: await serveSite(root) };
}

test('nothing outside the root and no dotfile is served or listed', async () => {
  const { site } = await siteBesideSecrets();
  const paths = `/../secret.txt /%2e%2e/secret.txt /a/..%2f..%2fsecret.txt /a%2f..%2f..%2fsecret.txt /..%5csecret.txt
    /%252e%252e/secret.txt /a\\..\\..\\secret.txt /%c0%ae%c0%ae/secret.txt /.git/secret.txt /%2Egit/secret.txt
    /a/.secret.txt /up/secret.txt /UP/secret.txt /up/ /out.txt /OUT.TXT /two/secret.txt /git/secret.txt /loop
    /a/index.html /a/open.html%00 /_rebrew/../cli.js /_rebrew/%2e%2e/cli.js /_rebrew/..%2fcli.js /_rebrew/%ff`;
  for (const path of paths.split(/\s+/)) {
    const { status, text } = await get(site, path);
    expect([400, 404], path).toContain(status);
    expect(text, path).not.toContain(SECRET);
  }
  expect((await get(site, '/')).text.match(/href=".*?"/g)).toEqual(['href="/a/"', 'href="/in/"']);
  expect((await get(site, '/a/')).text).not.toContain('secret');
  expect((await get(site, '/in/open.html')).text).toBe('open');
});

test('no path gives a secret, a server error or a redirect to another host', async () => {
  const { site } = await siteBesideSecrets();
  const pieces = '/ / / .. . %2e %2f %5c \\ % %00 %ff ? a A up in two git site secret.txt _rebrew'.split(' ');
  const paths = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => `/${parts.join('')}`);
  const property = fc.asyncProperty(paths, async (path) => {
    const { status, text, headers } = await get(site, path);
    expect(status).toBeLessThan(500);
    expect(text).not.toContain(SECRET);
    expect(new URL(headers.location ?? '/', site).origin).toBe(new URL(site).origin);
  });
  await fc.assert(property, { numRuns: 300 });
});

test('a cached page that becomes a link out of the root is no longer served', async () => {
  const { root, site } = await siteBesideSecrets();
  expect((await get(site, '/a/open.html')).status).toBe(200);
  await rm(join(root, 'a/open.html'));
  await symlink('../../secret.txt', join(root, 'a/open.html'));
  expect((await get(site, '/a/open.html')).status).toBe(404);
});

test('a named pipe is not opened', async () => {
  const folder = await writeSite({});
  execFileSync('mkfifo', [join(folder, 'pipe.html')]);
  expect((await get(await serveSite(folder), '/pipe.html')).status).toBe(404);
});

test('a root may itself be a link, or lie in a hidden folder', async () => {
  const folder = await writeSite({ '.cache/café/a.txt': 'a' });
  await symlink('.cache/café', join(folder, 'link'));
  expect((await get(await serveSite(join(folder, 'link')), '/A.txt')).text).toBe('a');
});

test('only the upstream is asked, and only within its folder, whatever the request says', async () => {
  const foreign = await startUpstream((_, response) => response.end(SECRET));
  const upstream = await startUpstream((_, response) => response.end('ours'));
  const site = await serveSite(`${upstream.url}site/`);
  const { host } = new URL(foreign.url);
  const paths = [
    `//${host}/`,
    `/\\${host}/`,
    `/@${host}/`,
    `/${foreign.url}`,
    foreign.url,
    '/../x',
    '/a%2f..%2f..%2fx',
  ];
  for (const path of paths) await get(site, path, { host, 'x-forwarded-host': host, cookie: 'local=1' });
  expect(foreign.requests).toEqual([]);
  expect(upstream.requests.map(({ url }) => url)).toEqual(paths.slice(0, 4).map((path) => `/site${path}`));
  for (const { headers } of upstream.requests) {
    expect(headers.host).toBe(new URL(upstream.url).host);
    expect(Object.keys(headers)).not.toContain('cookie');
    expect(Object.keys(headers)).not.toContain('x-forwarded-host');
  }
});

test('a redirect to another host is neither followed nor passed on', async () => {
  const foreign = await startUpstream((_, response) => response.end(SECRET));
  const upstream = await startUpstream((_, response) => response.writeHead(302, { location: foreign.url }).end());
  const response = await fetch(`${await serveSite(upstream.url)}out`);
  expect(response.status).toBe(404);
  expect(await response.text()).toMatch(new RegExp(`${foreign.url}.*REDIRECT_OUTSIDE`));
  expect(foreign.requests).toEqual([]);
});

test.each(['POST', 'PUT', 'DELETE'])('%s never reaches a source', async (method) => {
  const upstream = await startUpstream((_, response) => response.end());
  const { status, headers } = await get(await serveSite(upstream.url), '/guestbook.cgi', {}, method);
  expect([status, headers.allow, upstream.requests]).toEqual([405, 'GET, HEAD', []]);
});
