import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { request } from 'undici';
import type { Measurement } from './measurement.ts';
import { load, repeatFor } from './server/load.ts';
import { type ServerProcess, withRebrew, withServer } from './server/server-process.ts';

const KB = 1024;
const MB = 1024 * KB;
const PAGE_BYTES = 20 * KB;
const DISTINCT_PAGES = 10_000;
const PROXIED_MB = 1024;
const MAX_MEMORY_MB = 200;
const ROUNDS = 3;
const ROUND_MS = 2000;
const WARM_UP_REQUESTS = 20_000;

interface Round {
  /** Requests a second. */
  readonly rate: number;
  /** Microseconds of the server's CPU time for each, which other load on the machine disturbs less. */
  readonly cost: number;
}

function page(bytes: number, title: string): string {
  const applet = '<applet code=Animator.class width=55 height=68><param name=endimage value=10></applet>\n';
  const row = '<tr><td><font size=2>News of the <b>week</b>, with <a href="more.html">more</a> to come.</font>\n';
  return `<html><title>${title}</title><body>${applet}<table>`.padEnd(bytes, row);
}

/** Fetches a page, and makes sure that what is being measured is a rewritten one. */
async function fetchRewritten({ url }: ServerProcess, name: string): Promise<void> {
  const { body } = await request(new URL(name, url));
  if (!(await body.text()).includes('/_rebrew/')) throw new Error(`${name} was not rewritten.`);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

async function peakMemory(name: string, server: ServerProcess): Promise<Measurement> {
  return { name, value: (await server.usage()).maxRSS / KB, unit: 'MB', target: { atMost: MAX_MEMORY_MB } };
}

async function processorTime(server: ServerProcess): Promise<number> {
  const { userCPUTime, systemCPUTime } = await server.usage();
  return userCPUTime + systemCPUTime;
}

async function runRound(server: ServerProcess): Promise<Round> {
  const before = await processorTime(server);
  const start = performance.now();
  const count = await repeatFor(server.url, '/page.html', ROUND_MS);
  const rate = (count * 1000) / (performance.now() - start);
  return { rate, cost: ((await processorTime(server)) - before) / count };
}

/** The two take turns, so that a busy machine slows both alike. */
async function compareRates(ours: ServerProcess, peer: ServerProcess): Promise<Measurement> {
  await fetchRewritten(ours, 'page.html');
  for (const { url } of [ours, peer]) {
    const paths: string[] = Array(WARM_UP_REQUESTS).fill('/page.html');
    await load(url, () => paths.pop());
  }
  const rounds: { ours: Round; peer: Round }[] = [];
  while (rounds.length < ROUNDS) rounds.push({ ours: await runRound(ours), peer: await runRound(peer) });
  const typical = (side: 'ours' | 'peer', figure: keyof Round): number =>
    Math.round(median(rounds.map((round) => round[side][figure])));
  const both = (figure: keyof Round): string => `${typical('ours', figure)} and ${typical('peer', figure)}`;
  return {
    name: 'rate of a rewritten 20 KB page, against plain @fastify/static',
    value: typical('ours', 'rate') / typical('peer', 'rate'),
    unit: 'x',
    target: { atLeast: 4 },
    detail: `${both('rate')} requests/s, ${both('cost')} µs of CPU each`,
  };
}

async function pageRate(folder: string): Promise<Measurement> {
  await writeFile(join(folder, 'page.html'), page(PAGE_BYTES, 'Rate'));
  const peer = ['--import', 'tsx', 'bench/server/plain-static.ts', folder];
  return withRebrew(folder, (ours) => withServer(peer, (plain) => compareRates(ours, plain)));
}

async function memoryAfterManyPages(folder: string): Promise<Measurement> {
  const paths = Array.from({ length: DISTINCT_PAGES }, (_, index) => `/${index}.html`);
  for (const path of paths) await writeFile(join(folder, path), page(PAGE_BYTES, path));
  return withRebrew(folder, async (server) => {
    await load(server.url, () => paths.pop());
    return peakMemory('peak memory over 10,000 distinct 20 KB pages', server);
  });
}

async function memoryWhileProxying(): Promise<Measurement> {
  const upstream = createServer((_, response) => {
    response.writeHead(200, { 'content-type': 'application/zip', 'content-length': PROXIED_MB * MB });
    Readable.from(Array(PROXIED_MB).fill(Buffer.alloc(MB))).pipe(response);
  });
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  return withRebrew(`http://127.0.0.1:${(upstream.address() as AddressInfo).port}/`, async (server) => {
    const paths = ['/large.zip'];
    await load(server.url, () => paths.pop());
    return peakMemory('peak memory while proxying 1 GB', server);
  }).finally(() => upstream.close());
}

async function firstRequestTime(server: ServerProcess, folder: string, bytes: number): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const name = `${bytes}-${round}.html`;
    await writeFile(join(folder, name), page(bytes, name));
    const start = performance.now();
    await fetchRewritten(server, name);
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

function growthWithSize(folder: string): Promise<Measurement> {
  return withRebrew(folder, async (server) => {
    const small = await firstRequestTime(server, folder, MB);
    const large = await firstRequestTime(server, folder, 10 * MB);
    return {
      name: 'time of a first request for a 10 MB page, against a 1 MB one',
      value: large / small,
      unit: 'x',
      target: { atMost: 15 },
      detail: `${Math.round(large)} and ${Math.round(small)} ms`,
    };
  });
}

export default async function* server(): AsyncIterable<Measurement> {
  const folder = await mkdtemp(join(tmpdir(), 'rebrew-bench-'));
  try {
    yield await pageRate(folder);
    yield await memoryWhileProxying();
    yield await memoryAfterManyPages(folder);
    yield await growthWithSize(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
