// Turns a capture into the reply that the crawler got.
import { createHash } from 'node:crypto';
import { damaged } from '../bytes/bytes.ts';
import { escapeBeyondAscii, webAddress } from '../locations.ts';
import type { Fields, HttpReply } from '../source.ts';
import type { Collection, HeldCapture } from './collection.ts';
import { byNearness, periodOf, timeOf } from './dates.ts';
import { type HttpMessage, OK, readMessage } from './http-message.ts';
import { keyOfUrl } from './keys.ts';
import { offsetOf, readRecord } from './record-file.ts';
import type { RecordDetails } from './record-format.ts';

export const PARTIAL = 206;
const LAST_STATUS = 599;
const BAD_GATEWAY = 502;

type Recorded = HttpMessage & RecordDetails;

async function readCapture(capture: HeldCapture): Promise<Recorded> {
  const { file, kind, length } = capture;
  if (kind === 'damaged') throw damaged(file.bytes, offsetOf(file, capture), 'this record cannot be read whole');
  const { head, block } = await readRecord(file, capture);
  return { ...head.details(), ...(await readMessage(block, length - head.size, head.kind !== 'resource')) };
}

/** The capture whose body a revisit repeats: by its digest, or without one the nearest of that address. */
function originalOf(revisit: HeldCapture, refersTo: string, collection: Collection): HeldCapture | undefined {
  const url = webAddress(refersTo);
  const nearer = byNearness(periodOf(revisit.timestamp));
  const bodies = collection
    .of(url ? keyOfUrl(url) : revisit.key)
    .filter(({ kind }) => kind === 'body')
    .sort((a, b) => nearer(timeOf(a.timestamp), timeOf(b.timestamp)));
  const { digest, timestamp, status } = revisit;
  const same = digest && (bodies.find((body) => body.digest === digest) ?? collection.withDigest(digest));
  return (
    same || bodies.find((body) => body.timestamp <= timestamp && body.status === status && !(digest && body.digest))
  );
}

async function readRevisit(revisit: HeldCapture, collection: Collection): Promise<Recorded | undefined> {
  const { fields, body, refersTo = '' } = await readCapture(revisit);
  body.destroy();
  const original = originalOf(revisit, refersTo, collection);
  if (!original) return undefined;
  const repeated = await readCapture(original);
  const { 'content-length': _length, 'content-encoding': _coding, ...own } = fields;
  return { ...repeated, status: revisit.status, fields: { ...repeated.fields, ...own } };
}

/** Browsers ask for sounds by range, so a crawl by browser records whole files as parts. */
function isWhole({ 'content-range': range = '' }: Fields): boolean {
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/.exec(range) ?? [];
  return Number(last) + 1 === Number(size);
}

/** The old server's rules for caches are void: tomorrow this address may show another capture. */
function fieldsFor({ file, start, skip, timestamp }: HeldCapture, { type, fields }: Recorded): Fields {
  const { expires: _expires, 'content-range': _range, 'content-disposition': disposition, ...kept } = fields;
  const tag = createHash('sha1').update(`${file.bytes.name} ${file.bytes.size} ${start} ${skip} ${timestamp}`);
  return {
    ...(type && /^[ -~]+$/.test(type) && { 'content-type': type }),
    ...kept,
    // After a Content-Length, Node garbles this field's bytes beyond ASCII. Browsers read the escapes.
    ...(disposition && { 'content-disposition': escapeBeyondAscii(disposition) }),
    etag: `"${tag.digest('base64url')}"`,
    'cache-control': 'no-cache',
    'memento-datetime': new Date(timeOf(timestamp)).toUTCString(),
  };
}

/** Undefined for a capture that gives no file: a revisit of a lost body, or a part. */
export async function replyFor(capture: HeldCapture, collection: Collection): Promise<HttpReply | undefined> {
  const recorded = await (capture.kind === 'revisit' ? readRevisit(capture, collection) : readCapture(capture));
  if (!recorded) return undefined;
  const { status = OK, body, isShort, isTruncated } = recorded;
  if (status === PARTIAL && !isWhole(recorded.fields)) {
    body.destroy();
    return undefined;
  }
  return {
    kind: 'reply',
    url: new URL(capture.url),
    status: status === PARTIAL ? OK : status > LAST_STATUS ? BAD_GATEWAY : status,
    fields: fieldsFor(capture, recorded),
    body,
    isRecorded: true,
    note: isShort || isTruncated ? 'the crawler recorded only its start' : undefined,
  };
}
