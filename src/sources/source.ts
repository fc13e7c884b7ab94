import type { Readable } from 'node:stream';
import type { Address } from './address.ts';

/** HTTP header fields, by lower-case name. */
export type Fields = Readonly<Record<string, string>>;

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A file that can be read from any offset. The server works out its type, ranges and validators. */
export interface StoredFile {
  readonly kind: 'file';
  readonly name: string;
  readonly size: number;
  readonly modified: Date;
  /** Differs for every name in every source, and whenever a file's content does. */
  readonly version: string;
  read(range?: ByteRange): Promise<Readable>;
}

/** What a web server answered. Whoever gets one reads or discards its body, which may still be compressed. */
export interface HttpReply {
  readonly kind: 'reply';
  /** The address that gave it, against which its Location is resolved. */
  readonly url: URL;
  readonly status: number;
  readonly fields: Fields;
  readonly body: Readable;
  /** Whether it was recorded, so that it ignores Range and the server cuts out the part. */
  readonly isRecorded?: boolean;
  /** A remark for the request log, such as that it comes from another capture. */
  readonly note?: string | undefined;
}

/** The source has this under another path. */
export interface Moved {
  readonly kind: 'moved';
  readonly path: string;
}

export interface Link {
  readonly label: string;
  readonly path: string;
}

/** A folder that has no index page. */
export interface Listing {
  readonly kind: 'listing';
  readonly entries: readonly Link[];
}

export interface Missing {
  readonly kind: 'missing';
  /** What a visitor may have meant. It takes a search, so it is worked out only for those who will read it. */
  suggest?(): Promise<readonly Link[]>;
}

export type Answer = StoredFile | HttpReply | Moved | Listing | Missing;

/** For a source that asks a web server. Other sources ignore it, so its costly parts are made on demand. */
export interface RequestOptions {
  readonly method?: 'GET' | 'HEAD';
  readonly fields?: () => Fields;
  /** Gives a signal for the visitor's leaving. */
  readonly whenAbandoned?: () => AbortSignal;
}

/** One site, however it is stored: address in, bytes out. */
export interface Source {
  /** The addresses that the source itself knows the site by, each ending in `/`. */
  readonly origins: readonly string[];
  /** The old host, without `www.`, where the source holds it from its root, as an archive or a mirror does. */
  readonly host?: string | undefined;
  /** The other sites of the same archive. Only the main site has them, and closing it closes them. */
  readonly neighbours?: readonly Source[];
  get(address: Address, options?: RequestOptions): Promise<Answer>;
  /**
   * The path of every file that it holds, once each, as `parseAddress` takes it. What cannot be looked into is listed as
   * itself, so that `get` tells the cause. A source that cannot tell, such as a web server, leaves this out.
   */
  list?(): AsyncIterable<string>;
  close(): Promise<void>;
}

const NOT_FOUND = 404;

export function isMissing(answer: Answer): boolean {
  return answer.kind === 'missing' || (answer.kind === 'reply' && answer.status === NOT_FOUND);
}

export function withNote(reply: HttpReply, note: string | undefined): HttpReply {
  return note === undefined ? reply : { ...reply, note: reply.note ? `${note}; ${reply.note}` : note };
}

/** Lets go of an answer that will not be used. */
export function discard(answer: Answer): void {
  if (answer.kind === 'reply') answer.body.on('error', () => undefined).destroy();
}
