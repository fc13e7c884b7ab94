// A WARC.gz with a gzip member for each record, as crawlers write it: indexing, starting again, and requests.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Measurement } from './measurement.ts';
import { withRebrew } from './server/server-process.ts';

const RECORDS = 100_000;
const FEWER_RECORDS = RECORDS / 10;
/** Bodies run from 0.5 to 6 KB. Real ones are larger, which makes a record's fixed cost matter less. */
const MIN_BODY_BYTES = 500;
const BODY_SPREAD_BYTES = 5500;
const WORDS = 2000;
const PROSE_WORDS = 200_000;
const REQUESTS = 300;
/** Shares no factor with the number of records, so the requests are spread over the file. */
const STRIDE = 7919;
const RECORDS_PER_WRITE = 1000;

interface Start {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  /** The median, in milliseconds. */
  readonly request: number;
}

const hash = (text: string): string => createHash('sha1').update(text).digest('hex');
const numberFrom = (text: string, below: number): number => Number.parseInt(hash(text).slice(0, 8), 16) % below;
const pathOf = (record: number): string => `folder${record % 97}/page${record}.html`;

function prose(): string {
  const words = Array.from({ length: WORDS }, (_, n) => hash(`word ${n}`).slice(0, 2 + (n % 8)));
  return Array.from({ length: PROSE_WORDS }, (_, n) => words[numberFrom(`${n}`, 1 + (n % WORDS))]).join(' ');
}

function member(record: number, text: string): Buffer {
  const size = MIN_BODY_BYTES + numberFrom(`size ${record}`, BODY_SPREAD_BYTES);
  const start = numberFrom(`start ${record}`, text.length - size);
  const block = `HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n<title>${record}</title>${text.slice(start, start + size)}`;
  const head = [
    'WARC/1.0',
    'WARC-Type: response',
    `WARC-Record-ID: <urn:sha1:${hash(`id ${record}`)}>`,
    `WARC-Target-URI: http://www.old.example/${pathOf(record)}`,
    'WARC-Date: 1999-04-27T12:00:00Z',
    `WARC-Payload-Digest: sha1:${hash(`body ${record}`)}`,
    'Content-Type: application/http;msgtype=response',
    `Content-Length: ${block.length}`,
  ];
  return gzipSync(`${head.join('\r\n')}\r\n\r\n${block}\r\n\r\n`);
}

function* warc(records: number): Generator<Buffer> {
  const text = prose();
  for (let first = 0; first < records; first += RECORDS_PER_WRITE) {
    yield Buffer.concat(Array.from({ length: RECORDS_PER_WRITE }, (_, n) => member(first + n, text)));
  }
}

async function secondsOfGzip(path: string): Promise<number> {
  const began = performance.now();
  const [status] = await once(spawn('gzip', ['-dc', path], { stdio: 'ignore' }), 'exit');
  if (status !== 0) throw new Error(`gzip could not read ${path}.`);
  return (performance.now() - began) / 1000;
}

/** Each request is for another page, so none is answered from the cache. */
async function medianRequest(site: URL, records: number): Promise<number> {
  const times: number[] = [];
  for (let n = 0; n < REQUESTS; n++) {
    const record = (n * STRIDE) % records;
    const began = performance.now();
    const page = await (await fetch(new URL(pathOf(record), site))).text();
    times.push(performance.now() - began);
    if (!page.startsWith(`<title>${record}<`)) throw new Error(`${pathOf(record)} was served wrongly.`);
  }
  return times.sort((a, b) => a - b)[REQUESTS / 2] ?? Number.NaN;
}

/** From starting the command to its printing its address. */
function start(path: string, records: number): Promise<Start> {
  const began = performance.now();
  return withRebrew(path, async ({ url, usage }) => {
    const seconds = (performance.now() - began) / 1000;
    const { userCPUTime, systemCPUTime, maxRSS } = await usage();
    const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
    return { seconds, cpuSeconds, megabytes: maxRSS / 1024, request: await medianRequest(url, records) };
  });
}

async function* measure(folder: string): AsyncIterable<Measurement> {
  const [large, small] = [join(folder, 'large.warc.gz'), join(folder, 'small.warc.gz')];
  await writeFile(large, warc(RECORDS));
  await writeFile(small, warc(FEWER_RECORDS));
  const gzip = await secondsOfGzip(large);
  const [first, second] = [await start(large, RECORDS), await start(large, RECORDS)];
  const [firstOfFewer, secondOfFewer] = [await start(small, FEWER_RECORDS), await start(small, FEWER_RECORDS)];
  const times = ({ seconds, cpuSeconds }: Start): string =>
    `${seconds.toFixed(2)} s, ${cpuSeconds.toFixed(2)} s of CPU`;
  yield {
    name: 'first start on 100,000 records, against gzip -dc',
    value: first.seconds / gzip,
    unit: 'times',
    target: { atMost: 3 },
    detail: `${times(first)}; gzip ${gzip.toFixed(2)} s`,
  };
  yield { name: 'its peak memory', value: first.megabytes, unit: 'MB', target: { atMost: 300 } };
  // Without Node's own start, which would hide the growth.
  const [cost, costOfFewer] = [
    first.cpuSeconds - secondOfFewer.cpuSeconds,
    firstOfFewer.cpuSeconds - secondOfFewer.cpuSeconds,
  ];
  yield {
    name: 'CPU time of indexing 100,000 records, against 10,000',
    value: cost / costOfFewer,
    unit: 'times',
    target: { atMost: 13 },
    detail: `${cost.toFixed(2)} s and ${costOfFewer.toFixed(2)} s`,
  };
  yield { name: 'second start', value: second.seconds, unit: 's', target: { atMost: 1 }, detail: times(second) };
  yield {
    name: 'a request among 100,000 records, against one among 10,000',
    value: second.request / secondOfFewer.request,
    unit: 'times',
    target: { atMost: 1.5 },
    detail: `${second.request.toFixed(2)} ms and ${secondOfFewer.request.toFixed(2)} ms`,
  };
}

export default async function* archives(): AsyncIterable<Measurement> {
  const folder = await mkdtemp(join(tmpdir(), 'rebrew-bench-'));
  process.env.REBREW_CACHE = join(folder, 'cache');
  try {
    yield* measure(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
