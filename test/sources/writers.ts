// Writes small archives, sound or with the faults of period writers.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { startServer } from '../../src/server/start.ts';
import { get } from '../support/http.ts';
import { writeSite } from '../support/site.ts';

/** Text is taken as bytes, one to a character. */
export const bytes = (...parts) =>
  Buffer.concat(parts.flat().map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));

const lines = (fields) => Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);

export const digestOf = (body) => `sha1:${createHash('sha1').update(bytes(body)).digest('hex')}`;

export function http(body, fields = { 'Content-Type': 'text/html' }, status = 200) {
  return bytes(`HTTP/1.1 ${status} Reason\r\n`, lines(fields), '\r\n', body);
}

export function record(url, block, fields = {}) {
  const head = { 'WARC-Type': 'response', 'WARC-Target-URI': url, 'WARC-Date': '1999-04-27T12:00:00Z' };
  return bytes(
    'WARC/1.0\r\n',
    lines({ ...head, 'Content-Length': block.length, ...fields }),
    '\r\n',
    block,
    '\r\n\r\n',
  );
}

export const page = (url, text, fields) => record(url, http(text), fields);

export const members = (records) => bytes(records.map((one) => gzipSync(one)));

export function arcRecord(url, block, type = 'text/html') {
  return bytes(`${url} 192.0.2.1 19961220103000 ${type} ${block.length}\n`, block, '\n');
}

/** `miscount` is added to the stated length. */
export function arcStart(miscount = 0) {
  const block = '1 0 Test\nURL IP-address Archive-date Content-type Archive-length\n';
  return bytes(`filedesc://a.arc 0.0.0.0 19961220103000 text/plain ${block.length + miscount}\n`, block, '\n');
}

/** Bytes that do not compress, the same each time. */
export const noise = (length, seed = '') => createHash('shake256', { outputLength: length }).update(seed).digest();

/** Serves sources for this test. `text(path)` gives a body, and `follow(path)` the reply after any redirects. */
export async function serve(sources, options = {}) {
  const [log, warnings] = [[], []];
  const reports = { log: (line) => log.push(line), warn: (line) => warnings.push(line) };
  const server = await startServer({ sources, port: 0, ...reports, ...options });
  onTestFinished(() => server.close());
  const ask = (path, headers, method) => get(server.url, path, headers, method);
  async function follow(path, headers = {}) {
    const reply = await ask(path, headers);
    const { location } = reply.headers;
    if (!location) return reply;
    const next = new URL(location, `http://${headers.host ?? new URL(server.url).host}`);
    return follow(next.pathname + next.search, { ...headers, host: next.host });
  }
  return { ...server, log, warnings, ask, follow, text: async (path, headers) => (await follow(path, headers)).text };
}

/** Writes `{ name: content }`, and serves each file as a source. */
export async function serveFiles(files, options) {
  const folder = await writeSite(files);
  return serve(
    Object.keys(files).map((name) => join(folder, name)),
    options,
  );
}

export const serveWarc = (records, options) => serveFiles({ 'a.warc.gz': members(records) }, options);
