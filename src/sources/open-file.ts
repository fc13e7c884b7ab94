import { RebrewError } from '../errors.ts';
import { bytesOnDisk, readBytes } from './bytes/bytes.ts';
import { GZIP_START } from './bytes/pieces.ts';
import type { Crawl } from './captures/open-captures.ts';
import { asRecordFile } from './captures/record-file.ts';
import { isPageType, SNIFF_BYTES, typeByName } from './media-types.ts';
import type { OpeningOptions } from './opening.ts';
import { openSinglePage } from './single-page.ts';
import type { Source } from './source.ts';
import { isWacz, openWacz } from './wacz/wacz.ts';
import { zipSites } from './zip/open-zip.ts';
import { startsAsZip, zipEntries } from './zip/zip-directory.ts';

const ARCHIVE_NAME = /\.(zip|wacz|w?arc)(?:\.gz)?$/i;
/** Zips that are programs or documents. */
const NO_SITE = /\.(?:jar|apk|epub|docx|xlsx|pptx|od[tsp])$/i;

/** Why a file that was surely meant as an archive is none; undefined for any other file. */
function whyNoArchive(path: string, start: Buffer): string | undefined {
  if (start.indexOf(GZIP_START) === 0) return 'it is gzipped, but holds no WARC or ARC records';
  const format = ARCHIVE_NAME.exec(path)?.[1]?.toUpperCase();
  return format && (start.length === 0 ? 'it is empty' : `it is named as a ${format} file, but does not start as one`);
}

/** Opens a file as what its first bytes show it to be. */
export async function openFile(path: string, options: OpeningOptions): Promise<Source[] | Crawl> {
  if (isPageType(typeByName(path) ?? '')) return [await openSinglePage(path)];
  const bytes = await bytesOnDisk(path);
  const start = await readBytes(bytes, 0, SNIFF_BYTES);
  if (startsAsZip(start) && !NO_SITE.test(path)) {
    const entries = await zipEntries(bytes, options);
    return isWacz(bytes, entries) ? openWacz(bytes, entries, options) : zipSites(bytes, entries);
  }
  const file = await asRecordFile(bytes);
  if (file) return { files: [file] };
  const why = whyNoArchive(path, start);
  if (why) throw new RebrewError('SOURCE_UNSUPPORTED', path, why);
  return [await openSinglePage(path)];
}
