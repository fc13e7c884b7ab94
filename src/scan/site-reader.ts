import { Readable } from 'node:stream';
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { SiteAddresses, withoutEscapes } from '../../shims/embedding/site-addresses.ts';
import { RebrewError } from '../errors.ts';
import { SERVER, withoutOldFolder } from '../rewrite/served-path.ts';
import { STATUS } from '../server/exchange.ts';
import { REDIRECTS, servedLocation } from '../server/relayed-fields.ts';
import { MAX_DOCUMENT_BYTES, MEGABYTE } from '../server/rewriter.ts';
import { type Address, fileNameOf, parseAddress } from '../sources/address.ts';
import { decodeReply } from '../sources/content-coding.ts';
import { typeOfFile } from '../sources/file-type.ts';
import { resolveLocation } from '../sources/locations.ts';
import { isPageType, UNKNOWN_TYPE } from '../sources/media-types.ts';
import { charsetOfReply, typeOfReply, withKnownType } from '../sources/reply-type.ts';
import { type Answer, discard, isMissing, type Source } from '../sources/source.ts';
import { peek } from '../sources/streams.ts';

const MAX_REDIRECTS = 10;
const SERVER_ERROR = 500;

export interface Content {
  readonly found: true;
  /** Where redirects led. */
  readonly url: URL;
  readonly bytes: Buffer;
  /** Whether `bytes` is all of it. */
  readonly complete: boolean;
  readonly type: string;
  readonly charset?: string | undefined;
}

/** A file whose body is still to be read or destroyed. A folder's listing has an empty one. */
export interface Opened extends Omit<Content, 'bytes' | 'complete'> {
  readonly answer: Answer;
  readonly body: Readable;
}

export interface NoContent {
  readonly found: false;
  /** Why not, where it is not simply lost. */
  readonly fault?: string;
}

/** How many bytes of a file are wanted, given its type. */
type Limit = number | ((type: string) => number);

export function pageLimit(type: string): number {
  return isPageType(type) ? MAX_DOCUMENT_BYTES : 0;
}

export function tooLarge(limit: number): string {
  return `it is larger than ${limit / MEGABYTE} MB`;
}

async function startOf({ url, type, charset, body }: Opened, limit: Limit): Promise<Content> {
  const { start, complete, whole } = await peek(body, typeof limit === 'number' ? limit : limit(type));
  whole.on('error', () => undefined).destroy();
  return { found: true, url, type, charset, bytes: start, complete };
}

function asFault(error: unknown): NoContent {
  if (!(error instanceof RebrewError)) throw error;
  return error.code.startsWith('ADDRESS_') ? { found: false } : { found: false, fault: error.message };
}

/** A source's files as a page gets them from the server, but not rewritten. */
export class SiteReader extends SiteAddresses {
  readonly source: Source;

  readonly #isMain: boolean;

  constructor(source: Source, settings: HostSettings, isMain = true) {
    super(settings, new URL(SERVER));
    this.source = source;
    this.#isMain = isMain;
  }

  /** A file of any site but the main one is named by its old address. */
  override nameOf(url: URL): string {
    const name = super.nameOf(url);
    if (!this.holds(url) || (this.#isMain && !name.startsWith(NEIGHBOURS))) return name;
    const { origin, pathname } = this.original(this.served(url));
    return origin + withoutEscapes(pathname);
  }

  /** Where the server has a page of this site, below its own root. */
  serverPathOf({ pathname, search }: URL): string {
    return (this.#isMain ? pathname.slice(1) : NEIGHBOURS + this.source.host + pathname) + search;
  }

  /** The address of a path that starts with `/`. */
  at(path: string): URL {
    return new URL(SERVER + path);
  }

  /** Reads a file until more than `limit` bytes have come. A source's failure is thrown. */
  async demand(url: URL, limit: Limit): Promise<Content | NoContent> {
    const opened = await this.#follow(url);
    return opened.found ? startOf(opened, limit) : opened;
  }

  /** As `demand`, with a source's failure as the fault. */
  read(url: URL, limit: Limit): Promise<Content | NoContent> {
    return this.demand(url, limit).catch(asFault);
  }

  /** As `read`, for a file of any size. */
  open(url: URL): Promise<Opened | NoContent> {
    return this.#follow(url).catch(asFault);
  }

  /** As `read`, with a file past the limit as a fault. */
  async readWhole(url: URL, limit: number): Promise<Content | NoContent> {
    const content = await this.read(url, limit);
    return content.found && !content.complete ? { found: false, fault: tooLarge(limit) } : content;
  }

  async #follow(url: URL): Promise<Opened | NoContent> {
    if (!this.holds(url)) return { found: false };
    const { pathname, search } = this.served(url);
    let address = parseAddress(pathname + search);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const answer = await this.source.get(address);
      const next = this.#redirectOf(answer, address);
      if (next === undefined) return this.#openAnswer(answer, address);
      discard(answer);
      address = parseAddress(next);
    }
    return { found: false, fault: 'it redirects in a circle' };
  }

  #redirectOf(answer: Answer, address: Address): string | undefined {
    if (answer.kind === 'moved') return answer.path + address.query;
    if (isMissing(answer)) return withoutOldFolder(address, this.settings);
    if (answer.kind !== 'reply' || !REDIRECTS.has(answer.status)) return undefined;
    const target = resolveLocation(answer.fields.location ?? '', answer.url);
    return target && servedLocation(target, answer.url, this.settings);
  }

  async #openAnswer(answer: Answer, address: Address): Promise<Opened | NoContent> {
    const place = { found: true, url: this.at(address.path + address.query), answer } as const;
    if (answer.kind === 'listing') return { ...place, type: UNKNOWN_TYPE, body: Readable.from([]) };
    if (answer.kind === 'file') return { ...place, type: await typeOfFile(answer), body: await answer.read() };
    if (answer.kind !== 'reply') return { found: false };
    if (answer.status !== STATUS.ok) {
      discard(answer);
      return { found: false, ...(answer.status >= SERVER_ERROR && { fault: `the server answered ${answer.status}` }) };
    }
    const reply = await withKnownType(await decodeReply(answer), fileNameOf(address), true);
    return { ...place, type: typeOfReply(reply), charset: charsetOfReply(reply), body: reply.body };
  }
}
