import type { Readable } from 'node:stream';
import { type Dispatcher, Pool } from 'undici';
import { RebrewError, systemCode } from '../errors.ts';
import { nameFromSegment, nameToBytes } from './names.ts';
import type { Fields, HttpReply, RequestOptions } from './source.ts';
import { relay } from './streams.ts';

const TIMEOUTS = /^(?:UND_ERR_\w+_TIMEOUT|ETIMEDOUT)$/;

function credentialsOf({ username, password }: URL): Fields {
  if (!username && !password) return {};
  return { authorization: `Basic ${nameToBytes(nameFromSegment(`${username}:${password}`)).toString('base64')}` };
}

/** Repeated fields become one list, but for those that are no lists: there the last one counts. */
function joinFields(fields: Dispatcher.ResponseData['headers']): Fields {
  const join = (name: string, values: string[]): string =>
    /^(?:content-type|content-length|location)$/.test(name) ? (values.at(-1) ?? '') : values.join(', ');
  return Object.fromEntries(Object.entries(fields).map(([name, value = []]) => [name, join(name, [value].flat())]));
}

function failure(url: URL, error: unknown): RebrewError {
  return new RebrewError(
    TIMEOUTS.test(systemCode(error) ?? '') ? 'UPSTREAM_TIMEOUT' : 'UPSTREAM_FAILED',
    url.href,
    error,
  );
}

async function* namingFailure(body: Readable, url: URL): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (error) {
    throw failure(url, error);
  }
}

/** Another web server. Its pool connects to that one host, and follows no redirect. */
export class WebServer {
  readonly #origin: string;
  readonly #pool: Pool;
  readonly #credentials: Fields;

  /** `timeout` is the longest silence, in milliseconds. */
  constructor(url: URL, timeout: number) {
    this.#origin = url.origin;
    this.#credentials = credentialsOf(url);
    this.#pool = new Pool(url.origin, { connectTimeout: timeout, headersTimeout: timeout, bodyTimeout: timeout });
  }

  async request(path: string, { method = 'GET', fields, whenAbandoned }: RequestOptions = {}): Promise<HttpReply> {
    const url = new URL(this.#origin + path);
    try {
      const headers = { 'user-agent': 'Rebrew', ...fields?.(), ...this.#credentials };
      const reply = await this.#pool.request({ method, path, headers, signal: whenAbandoned?.() });
      const body = relay(namingFailure(reply.body, url), reply.body);
      return { kind: 'reply', url, status: reply.statusCode, fields: joinFields(reply.headers), body };
    } catch (error) {
      throw failure(url, error);
    }
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
