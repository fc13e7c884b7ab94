import type { Readable } from 'node:stream';
import { type Dispatcher, Pool } from 'undici';
import { RebrewError, systemCode } from '../errors.ts';
import type { Address } from './address.ts';
import { isPageType, typeByName } from './media-types.ts';
import { nameFromSegment, nameToBytes } from './names.ts';
import { folderOf } from './origins.ts';
import type { Fields, HttpReply, RequestOptions, Source } from './source.ts';
import { relay } from './streams.ts';

const TIMEOUTS = /^(?:UND_ERR_\w+_TIMEOUT|ETIMEDOUT)$/;

/** Whether an address names one page, where it could also name a folder without its last slash. */
function namesPage({ pathname, search }: URL): boolean {
  return search !== '' || isPageType(typeByName(pathname) ?? '') || /\.(?:php|aspx?|jsp|cfm|cgi)$/i.test(pathname);
}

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

/** A site on another web server. Its pool connects to that one host, and follows no redirect. */
export class Upstream implements Source {
  readonly origins: readonly string[];
  readonly #pool: Pool;
  readonly #folder: URL;
  /** What stands for `/`: the page that the address names, or else its folder. */
  readonly #start: string;
  readonly #credentials: Fields;

  /** `timeout` is the longest silence, in milliseconds. */
  constructor(url: URL, timeout: number) {
    const page = namesPage(url);
    this.#folder = new URL(folderOf(url, page));
    this.#start = page ? url.pathname + url.search : this.#folder.pathname;
    this.#credentials = credentialsOf(url);
    this.origins = [this.#folder.href];
    this.#pool = new Pool(url.origin, { connectTimeout: timeout, headersTimeout: timeout, bodyTimeout: timeout });
  }

  async get(address: Address, { method = 'GET', fields, whenAbandoned }: RequestOptions = {}): Promise<HttpReply> {
    const target = address.path + address.query;
    const path = target === '/' ? this.#start : this.#folder.pathname + target.slice(1);
    const url = new URL(this.#folder.origin + path);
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
