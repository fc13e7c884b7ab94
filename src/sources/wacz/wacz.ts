// WACZ is a zip with WARC files in archive/ and a list of pages. Its own index is not used: ours has the keys we need.
import { RebrewError, systemCode } from '../../errors.ts';
import { type Bytes, bytesOnDisk, partOf } from '../bytes/bytes.ts';
import { cacheFolder, cachePath, writeAtomically } from '../bytes/cache-folder.ts';
import type { Crawl } from '../captures/open-captures.ts';
import { asRecordFile, type RecordFile } from '../captures/record-file.ts';
import { webAddress } from '../locations.ts';
import { nameToText } from '../names.ts';
import type { OpeningOptions } from '../opening.ts';
import { readAll, streamOf } from '../streams.ts';
import { contentOf, dataOffset, METHOD, obstacleTo, type ZipEntry } from '../zip/zip-entry.ts';

const RECORD_FILE = /(?:^|\/)[^./][^/]*\.w?arc(?:\.gz)?$/i;
const MANIFEST = 'datapackage.json';
const PAGE_LIST = 'pages/pages.jsonl';
const READ_OF_LISTS_BYTES = 256 * 1024;

/** A zip of nothing but WARC or ARC files is read in the same way. */
export function isWacz(zip: Bytes, entries: readonly ZipEntry[]): boolean {
  const count = entries.filter(({ path }) => RECORD_FILE.test(path)).length;
  const hasManifest = count > 0 && entries.some(({ path }) => path === MANIFEST);
  return hasManifest || count === entries.length || /\.wacz$/i.test(zip.name);
}

/** The specification asks that WARC files be stored. One that is deflated has no offsets until it is unpacked. */
async function unpacked(zip: Bytes, entry: ZipEntry, part: Bytes): Promise<Bytes> {
  const path = cachePath(`${part.identity} ${entry.size} ${entry.sum}`, 'warc');
  const kept = await bytesOnDisk(path).catch(() => undefined);
  if (kept?.size === entry.size) return { ...kept, name: part.name };
  await writeAtomically(path, contentOf(zip, entry)).catch((error: unknown) => {
    throw error instanceof RebrewError ? error : new RebrewError('CACHE_UNWRITABLE', cacheFolder(), systemCode(error));
  });
  return { ...(await bytesOnDisk(path)), name: part.name };
}

async function recordFileOf(zip: Bytes, entry: ZipEntry): Promise<RecordFile> {
  const offset = await dataOffset(zip, entry);
  const part = partOf(zip, nameToText(entry.path), offset, Math.min(entry.compressedSize, zip.size - offset));
  const isInPlace = entry.method === METHOD.stored && !obstacleTo(entry);
  const file = await asRecordFile(isInPlace ? part : await unpacked(zip, entry, part));
  if (!file) throw new RebrewError('SOURCE_UNSUPPORTED', part.name, 'it holds no WARC or ARC records');
  return file;
}

/** The first address under a name in the start of a JSON file. It is only a hint, so a bad file gives none. */
async function addressIn(zip: Bytes, entry: ZipEntry | undefined, name: string): Promise<URL | undefined> {
  if (!entry) return undefined;
  try {
    const start = await readAll(streamOf(contentOf(zip, entry, 0, READ_OF_LISTS_BYTES)));
    const literal = new RegExp(`"${name}"\\s*:\\s*("(?:[^"\\\\]|\\\\.)*")`, 'i').exec(start.toString('latin1'))?.[1];
    return literal ? webAddress(JSON.parse(literal)) : undefined;
  } catch {
    return undefined;
  }
}

/** A file in it that cannot be read is reported, and the others are served. */
export async function openWacz(zip: Bytes, entries: readonly ZipEntry[], { warn }: OpeningOptions): Promise<Crawl> {
  const files: RecordFile[] = [];
  for (const entry of entries.filter(({ path }) => RECORD_FILE.test(path))) {
    try {
      files.push(await recordFileOf(zip, entry));
    } catch (error) {
      if (!(error instanceof RebrewError) || error.code === 'SOURCE_BOMB') throw error;
      warn?.(error.message);
    }
  }
  if (files.length === 0) throw new RebrewError('SOURCE_EMPTY', zip.name, 'no WARC file in it can be read');
  const named = (wanted: string): ZipEntry | undefined => entries.find(({ path }) => path === wanted);
  const startPage =
    (await addressIn(zip, named(MANIFEST), 'mainPageUrl')) ?? (await addressIn(zip, named(PAGE_LIST), 'url'));
  return { files, startPage };
}
