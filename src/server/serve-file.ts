import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import { typeOfFile } from '../sources/file-type.ts';
import type { Fields, StoredFile } from '../sources/source.ts';
import { readAll } from '../sources/streams.ts';
import { gzipFields, isCompressible, MIN_COMPRESSED_BYTES, wantsGzip } from './compression.ts';
import { isHeld, notModified, represent } from './conditions.ts';
import { type Documents, serveDocument, TOO_LARGE } from './documents.ts';
import { type Outcome, STATUS, type Visit } from './exchange.ts';
import { MAX_DOCUMENT_BYTES } from './rewriter.ts';

/**
 * The type has no charset, since only the page can say what it is written in. Without `no-cache`, a browser would
 * take a file from 1999 to be good for years, even with another archive on this port.
 */
function fieldsOf(file: StoredFile, type: string): Fields {
  return {
    'content-type': type,
    'last-modified': file.modified.toUTCString(),
    'cache-control': 'no-cache',
    vary: 'accept-encoding',
  };
}

async function streamCompressed(visit: Visit, file: StoredFile, fields: Fields): Promise<Outcome> {
  if (isHeld(visit, fields)) return notModified(fields);
  // An error in either stream destroys the last one, and so reaches its reader.
  const body = visit.method === 'HEAD' ? undefined : pipeline(await file.read(), createGzip(), () => undefined);
  return { status: STATUS.ok, fields, body };
}

function stream(visit: Visit, file: StoredFile, type: string): Promise<Outcome> {
  const etag = `"${file.size.toString(36)}-${file.modified.getTime().toString(36)}"`;
  const fields = fieldsOf(file, type);
  if (file.size >= MIN_COMPRESSED_BYTES && isCompressible(type) && wantsGzip(visit)) {
    return streamCompressed(visit, file, gzipFields(fields, etag));
  }
  return represent(visit, { fields: { etag, ...fields }, size: file.size, read: (range) => file.read(range) });
}

/** With the end given, the read allocates no more than the file needs, and stops there if the file grows. */
async function readWhole(file: StoredFile): Promise<Buffer> {
  return readAll(await file.read({ start: 0, end: Math.max(file.size - 1, 0) }));
}

/** Sends a stored file: rewritten if it is a page or style sheet, and otherwise streamed. */
export async function serveFile(visit: Visit, file: StoredFile, documents: Documents): Promise<Outcome> {
  const { version } = file;
  const cached = documents.cached(version);
  const type = cached?.type ?? (await typeOfFile(file));
  if (!documents.rewrites(type)) return stream(visit, file, type);
  if (file.size > MAX_DOCUMENT_BYTES) return { ...(await stream(visit, file, type)), note: TOO_LARGE };
  const document = cached ?? (await documents.obtain(version, async () => ({ type, bytes: await readWhole(file) })));
  return serveDocument(visit, document, fieldsOf(file, type));
}
