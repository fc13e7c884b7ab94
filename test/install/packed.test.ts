import { execFile } from 'node:child_process';
import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { HOST_SCRIPT, pageOfSize } from '../server/pages.ts';
import { serveCommand } from '../support/command.ts';
import { get, startUpstream } from '../support/http.ts';
import { writeSite } from '../support/site.ts';

const ROOT = join(import.meta.dirname, '../..');
const run = promisify(execFile);

/** Packs a copy without its scripts, since they would rebuild the dist/ that other tests are using. */
async function pack(folder, manifest) {
  const copy = join(folder, 'checkout');
  await cp(ROOT, copy, { recursive: true, filter: (path) => !/^(?:node_modules|\.git)$/.test(relative(ROOT, path)) });
  await writeFile(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const { stdout } = await run('npm', ['pack', '--offline', '--silent', '--no-update-notifier'], { cwd: copy });
  return join(copy, stdout.trim());
}

/** Unpacks the package beside links to the dependencies that it declares, and no others. That needs no registry. */
async function install() {
  const folder = await writeSite({});
  const manifest = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
  await run('tar', ['-xzf', await pack(folder, manifest)], { cwd: folder });
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(join(ROOT, 'node_modules', name), link);
  }
  return { cwd: folder, cli: join(folder, 'package', manifest.bin.rebrew) };
}

test('the packed package serves its own site, and proxies a large page, away from the checkout', async () => {
  const installed = await install();
  const { url } = await serveCommand([], installed);
  expect((await get(url, '/')).text).toMatch(/<frameset/i);
  const [, host] = HOST_SCRIPT.exec((await get(url, '/animator/')).text);
  expect((await get(url, host)).text).toBe(await readFile(join(ROOT, 'dist/assets/host.js'), 'latin1'));

  const upstream = await startUpstream((_, response) => response.end(pageOfSize(100_000)));
  expect((await get((await serveCommand([upstream.url], installed)).url, '/a.html')).text).toMatch(HOST_SCRIPT);
});
