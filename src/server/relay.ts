import { LRUCache } from 'lru-cache';
import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { RebrewError } from '../errors.ts';
import { fileNameOf } from '../sources/address.ts';
import { canDecode, codingsOf, decodeReply } from '../sources/content-coding.ts';
import { resolveLocation } from '../sources/locations.ts';
import { HTML, typeByName } from '../sources/media-types.ts';
import { charsetOfReply, typeOfReply, withKnownType } from '../sources/reply-type.ts';
import {
  type Answer,
  discard,
  type Fields,
  type HttpReply,
  type RequestOptions,
  type Source,
} from '../sources/source.ts';
import { peek, sliceStream } from '../sources/streams.ts';
import { wantsGzip } from './compression.ts';
import { isHeld, notModified, represent, SINGLE_RANGE } from './conditions.ts';
import { type Document, type Documents, digestOf, serveDocument, TOO_LARGE } from './documents.ts';
import { type Outcome, STATUS, type Visit } from './exchange.ts';
import { documentFields, fieldsOfVisit, REDIRECTS, relayedFields, servedLocation } from './relayed-fields.ts';
import { MAX_DOCUMENT_BYTES, MEGABYTE } from './rewriter.ts';

const MAX_REMEMBERED_BYTES = 2 * MEGABYTE;

/** What we know of a document that the source sent: how to ask if it still holds, and how to send it if so. */
interface Remembered {
  readonly version: string;
  readonly conditions: Fields;
  readonly fields: Fields;
}

/** The source's word that a document in our cache is still good. */
interface Unchanged {
  readonly kind: 'unchanged';
  readonly document: Document;
  readonly fields: Fields;
}

function targetOf({ address }: Visit): string {
  return address.path + address.query;
}

/** The request fields that ask whether a reply still holds. */
function conditionsFor({ fields: { etag, 'last-modified': modified } }: HttpReply): Fields {
  if (etag) return { 'if-none-match': etag };
  return modified ? { 'if-modified-since': modified } : {};
}

/** Sends as much of a recorded body as the visitor asks for. */
async function passInPart(
  visit: Visit,
  reply: HttpReply,
  { 'content-length': size, 'accept-ranges': _units, ...fields }: Fields,
): Promise<Outcome> {
  const outcome = await represent(visit, {
    fields,
    size: Number(size),
    read: ({ start, end }) => sliceStream(reply.body, start, end + 1),
  });
  if (!outcome.body) discard(reply);
  return outcome;
}

/**
 * Asks a source on a visitor's behalf, and passes on what web servers reply. A visitor's ranges and validators refer
 * to our bytes, so they go to the source only for what we do not rewrite.
 */
export class Relay {
  readonly #source: Source;
  readonly #documents: Documents;
  readonly #settings: HostSettings;
  readonly #remembered = new LRUCache<string, Remembered>({
    maxSize: MAX_REMEMBERED_BYTES,
    sizeCalculation: (remembered, target) => JSON.stringify(remembered).length + target.length,
  });

  constructor(source: Source, documents: Documents, settings: HostSettings) {
    this.#source = source;
    this.#documents = documents;
    this.#settings = settings;
  }

  async ask(visit: Visit): Promise<Answer | Unchanged> {
    const remembered = this.#remembered.get(targetOf(visit));
    const document = remembered && this.#documents.cached(remembered.version);
    if (!remembered || !document) return this.#askAfresh(visit);
    const answer = await this.#get(visit, 'GET', () => remembered.conditions);
    if (answer.kind !== 'reply' || answer.status !== STATUS.notModified) return answer;
    discard(answer);
    return { kind: 'unchanged', document, fields: remembered.fields };
  }

  async serve(visit: Visit, reply: HttpReply): Promise<Outcome> {
    const outcome = await this.#outcomeOf(visit, reply);
    return reply.note ? { ...outcome, note: [reply.note, outcome.note].filter(Boolean).join('; ') } : outcome;
  }

  async #outcomeOf(visit: Visit, reply: HttpReply): Promise<Outcome> {
    if (REDIRECTS.has(reply.status) && reply.fields.location)
      return this.#redirect(visit, reply, reply.fields.location);
    const empty = reply.status === STATUS.noContent || reply.status === STATUS.notModified;
    if (empty || !this.#documents.rewrites(typeOfReply(reply))) return this.#pass(visit, reply);
    if (canDecode(reply)) return this.#rewrite(visit, await decodeReply(reply));
    const note = `not rewritten: its encoding, ${codingsOf(reply).join(', ')}, is unknown`;
    return { ...(await this.#pass(visit, reply)), note };
  }

  async #get(visit: Visit, method: RequestOptions['method'], own: () => Fields): Promise<Answer> {
    const answer = await this.#source.get(visit.address, {
      method,
      fields: () => ({ accept: '*/*', 'accept-encoding': wantsGzip(visit) ? 'gzip' : 'identity', ...own() }),
      whenAbandoned: visit.whenAbandoned,
    });
    if (answer.kind !== 'reply' || (answer.status !== STATUS.ok && answer.status !== STATUS.partial)) return answer;
    return withKnownType(answer, fileNameOf(visit.address), method === 'GET' && answer.status === STATUS.ok);
  }

  async #askAfresh(visit: Visit): Promise<Answer> {
    const mayBeDocument = (): boolean => this.#documents.rewrites(typeByName(fileNameOf(visit.address)) ?? HTML);
    const answer = await this.#get(visit, visit.method, () =>
      fieldsOfVisit(visit, [
        ...(SINGLE_RANGE.test(visit.field('range') ?? '') ? ['range', 'if-range'] : []),
        ...(mayBeDocument() ? [] : ['if-none-match', 'if-modified-since']),
      ]),
    );
    if (answer.kind !== 'reply') return answer;
    const incomplete = visit.method === 'HEAD' || answer.status === STATUS.partial;
    const needsWhole =
      answer.status === STATUS.rangeNotSatisfiable
        ? mayBeDocument()
        : incomplete && this.#documents.rewrites(typeOfReply(answer));
    if (!needsWhole) return answer;
    discard(answer);
    return this.#get(visit, 'GET', () => ({}));
  }

  #redirect(visit: Visit, reply: HttpReply, stated: string): Outcome {
    discard(reply);
    const url = resolveLocation(stated, reply.url);
    if (!url) throw new RebrewError('UPSTREAM_FAILED', reply.url.href, `it redirects to "${stated}"`);
    const location = servedLocation(url, reply.url, this.#settings);
    if (location === undefined) throw new RebrewError('REDIRECT_OUTSIDE', url.href);
    if (location === targetOf(visit)) throw new RebrewError('UPSTREAM_MOVED', url.href);
    return { status: reply.status, fields: { location, 'cache-control': 'no-cache' }, note: `to ${location}` };
  }

  /** Streams a reply, decompressing it only for a visitor who cannot. */
  async #pass(visit: Visit, given: HttpReply): Promise<Outcome> {
    const readable = codingsOf(given).join() === 'gzip' && wantsGzip(visit);
    const reply = readable || given.status === STATUS.partial || !canDecode(given) ? given : await decodeReply(given);
    const { status, body } = reply;
    const fields = relayedFields(reply, this.#settings);
    if (reply.isRecorded && status === STATUS.ok && fields['content-length'] && !fields['content-encoding']) {
      return passInPart(visit, reply, fields);
    }
    const held = status === STATUS.notModified || (status === STATUS.ok && isHeld(visit, fields));
    if (!held && visit.method === 'GET' && status !== STATUS.noContent) return { status, fields, body };
    discard(reply);
    return held ? notModified(fields) : { status, fields };
  }

  async #rewrite(visit: Visit, reply: HttpReply): Promise<Outcome> {
    const tooLarge = Number(reply.fields['content-length']) > MAX_DOCUMENT_BYTES;
    const { start, complete, whole } = await peek(reply.body, tooLarge ? 0 : MAX_DOCUMENT_BYTES);
    if (!complete) return { ...(await this.#pass(visit, { ...reply, body: whole })), note: TOO_LARGE };
    const original = { bytes: start, type: typeOfReply(reply), charset: charsetOfReply(reply) };
    const version = `${digestOf(start)} ${original.type} ${original.charset}`;
    const document = await this.#documents.obtain(version, () => Promise.resolve(original));
    const fields = documentFields(relayedFields(reply, this.#settings), document.changed);
    if (reply.status !== STATUS.ok) return { status: reply.status, fields, body: document.bytes, note: document.note };
    this.#remembered.set(targetOf(visit), { version, conditions: conditionsFor(reply), fields });
    return serveDocument(visit, document, fields);
  }
}
