// Runs every benchmark in this folder, or those named: `npm run bench -- server sizes`. Exits 1 if a target is missed.
import { readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Benchmark, describeMeasurement, meetsTarget } from './measurement.ts';

const SUFFIX = '.bench.ts';
const known = (await readdir(new URL('.', import.meta.url)))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => basename(file, SUFFIX));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of wanted) {
  console.log(name);
  const { default: benchmark }: { default: Benchmark } = await import(`./${name}${SUFFIX}`);
  for await (const measurement of benchmark()) {
    console.log(describeMeasurement(measurement));
    if (!meetsTarget(measurement)) process.exitCode = 1;
  }
}
