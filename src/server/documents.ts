import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { describeError } from '../errors.ts';
import type { RewriteOptions } from '../rewrite/rewrite-page.ts';
import { isPageType, STYLESHEET } from '../sources/media-types.ts';
import type { Fields } from '../sources/source.ts';
import { compress, gzipFields, wantsGzip } from './compression.ts';
import { represent } from './conditions.ts';
import type { Outcome, Visit } from './exchange.ts';
import { settingsFor } from './page-settings.ts';
import type { RewriteResult } from './rewrite-job.ts';
import { MAX_DOCUMENT_BYTES, MEGABYTE, type Rewriter } from './rewriter.ts';

export const TOO_LARGE = `not rewritten: it is larger than ${MAX_DOCUMENT_BYTES / MEGABYTE} MB`;
/** Room for the largest page, or a thousand ordinary ones. What it drops lingers until a full collection. */
export const CACHE_BYTES = 20 * MEGABYTE;
/** About what an entry's objects and strings take, besides its key and its bytes. */
const ENTRY_OVERHEAD_BYTES = 1024;
/** A rewrite may fail only because the machine was busy, so the failure is not kept for long. */
const RETRY_AFTER_MS = 60_000;

/** A page or style sheet as the source holds it. */
export interface Original {
  readonly bytes: Buffer;
  readonly type: string;
  readonly charset?: string;
}

/** A page or style sheet as we serve it. */
export interface Document extends RewriteResult {
  readonly type: string;
  readonly gzipped: Uint8Array | undefined;
  /** From the rewritten bytes, so it changes with the page, the settings and Rebrew, and replicas agree on it. */
  readonly etag: string;
}

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha1').update(bytes).digest('base64url');
}

/** A view keeps the whole of its buffer alive, which the cache's budget would not see. */
function compact(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

export type DocumentCache = LRUCache<string, Document>;

/** Keeps the most recently used documents within a byte budget. All the sites of a server share one. */
export function createDocumentCache(): DocumentCache {
  return new LRUCache({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes, gzipped }, key) =>
      bytes.length + (gzipped?.length ?? 0) + key.length + ENTRY_OVERHEAD_BYTES,
  });
}

/** A site's rewritten documents. */
export class Documents {
  readonly #rewriter: Rewriter;
  readonly #options: RewriteOptions;
  readonly #pending = new Map<string, Promise<Document>>();
  readonly #ready: DocumentCache;
  /** Starts this site's keys: the same bytes are rewritten differently for another, or under other rules. */
  readonly #scope: string;

  constructor(rewriter: Rewriter, options: RewriteOptions, cache = createDocumentCache()) {
    const { neighbours, origins, rules } = options.settings;
    this.#ready = cache;
    this.#scope = (neighbours ? `${origins[0]} ` : '') + (rules ? JSON.stringify(rules) : '');
    this.#rewriter = rewriter;
    this.#options = options;
  }

  rewrites(type: string): boolean {
    return isPageType(type) || (type === STYLESHEET && this.#options.settings.origins.length > 0);
  }

  cached(version: string): Document | undefined {
    return this.#ready.get(this.#scope + version);
  }

  /** `version` must change whenever the original does. Requests that come together share one rewrite. */
  async obtain(version: string, load: () => Promise<Original>): Promise<Document> {
    const known = this.cached(version) ?? this.#pending.get(version);
    if (known) return known;
    const pending = load()
      .then((original) => this.#prepare(version, original))
      .finally(() => this.#pending.delete(version));
    this.#pending.set(version, pending);
    return pending;
  }

  async #prepare(version: string, original: Original): Promise<Document> {
    let ttl: number | undefined;
    const result = await this.#rewrite(original).catch((error: unknown): RewriteResult => {
      ttl = RETRY_AFTER_MS;
      return { bytes: original.bytes, changed: false, note: `not rewritten: ${describeError(error)}` };
    });
    const bytes = compact(result.bytes);
    const gzipped = await compress(bytes).then((packed) => packed && compact(packed));
    const { changed, note } = result;
    const document = { type: original.type, bytes, gzipped, changed, note, etag: `"${digestOf(bytes)}"` };
    this.#ready.set(this.#scope + version, document, { ttl });
    return document;
  }

  #rewrite({ bytes, type, charset }: Original): Promise<RewriteResult> {
    const { assets, settings, scripts } = this.#options;
    return this.#rewriter.rewrite({
      bytes,
      type,
      options: { assets, scripts, settings: settingsFor(bytes, settings), charset },
    });
  }
}

/** Sends a document, with the given fields and its own validator. */
export async function serveDocument(visit: Visit, document: Document, given: Fields): Promise<Outcome> {
  const { etag, gzipped, note } = document;
  const compressed = gzipped !== undefined && wantsGzip(visit);
  const bytes = compressed ? gzipped : document.bytes;
  const outcome = await represent(visit, {
    fields: compressed ? gzipFields(given, etag) : { etag, ...given },
    size: bytes.length,
    read: ({ start, end }) => bytes.subarray(start, end + 1),
  });
  return { note, ...outcome };
}
