// What a page downloads: the built scripts, gzipped. Fonts are not counted.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ASSETS } from '../scripts/build/paths.ts';
import type { Measurement } from './measurement.ts';

const KB = 1024;
const PAGE_BUDGET = 40;
const PORT_BUDGET = 15;
const ENGINE_BUDGET = 300;
/** Loaded beside the host, by the pages that need them. */
const ON_DEMAND = [
  'pictures.js',
  'sound.js',
  'windows.js',
  'jnlp.js',
  'draggable.js',
  'deploy-java.js',
  'rules.js',
  'guard.js',
  'kiosk.js',
  'export.js',
];

async function measure(name: string): Promise<Measurement> {
  const { length } = gzipSync(await readFile(join(ASSETS, name)), { level: 9 });
  return { name, value: length / KB, unit: 'KB gzipped' };
}

export default async function* sizes(): AsyncIterable<Measurement> {
  const files = (await readdir(join(ASSETS, 'ports'))).filter((file) => file.endsWith('.js'));
  const ports = await Promise.all(files.map((file) => measure(`ports/${file}`)));
  const [largest] = ports.sort((a, b) => b.value - a.value);
  if (!largest) throw new Error(`There are no ports in ${ASSETS}. Run "npm run build".`);
  const host = await measure('host.js');
  yield {
    ...host,
    name: 'host and the largest port',
    value: host.value + largest.value,
    target: { atMost: PAGE_BUDGET },
    detail: `host.js ${host.value.toFixed(1)}, ${largest.name} ${largest.value.toFixed(1)}`,
  };
  for (const port of ports) yield { ...port, target: { atMost: PORT_BUDGET } };
  yield { ...(await measure('engine.js')), target: { atMost: ENGINE_BUDGET } };
  for (const name of ON_DEMAND) yield await measure(name);
}
