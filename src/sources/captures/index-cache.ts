// A kept index is three parts: a line that says what it is for, its summary as a line of JSON, and its own lines.
import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { RebrewError, systemCode } from '../../errors.ts';
import { cacheFolder, cachePath, writeAtomically } from '../bytes/cache-folder.ts';
import type { OpeningOptions } from '../opening.ts';
import { buildIndex } from './build-index.ts';
import type { CaptureIndex } from './capture-index.ts';
import type { RecordFile } from './record-file.ts';

/** Raise this with any change to what an index holds. */
const FORMAT_VERSION = 1;

function labelFor({ bytes }: RecordFile, summary: Buffer, lines: Buffer): string {
  return `rebrew index ${FORMAT_VERSION} of ${bytes.version}, sum ${crc32(lines, crc32(summary))}\n`;
}

/** Undefined for an index that is lost, damaged, of another format or of the file as it was before a change. */
async function load(path: string, file: RecordFile): Promise<CaptureIndex | undefined> {
  const kept = await readFile(path).catch(() => Buffer.alloc(0));
  const labelEnd = kept.indexOf('\n') + 1;
  const summaryEnd = kept.indexOf('\n', labelEnd) + 1;
  const [summary, lines] = [kept.subarray(labelEnd, summaryEnd), kept.subarray(summaryEnd)];
  if (kept.toString('latin1', 0, labelEnd) !== labelFor(file, summary, lines)) return undefined;
  return { summary: JSON.parse(summary.toString()), lines };
}

function save(path: string, file: RecordFile, index: CaptureIndex): Promise<void> {
  const summary = Buffer.from(`${JSON.stringify(index.summary)}\n`);
  return writeAtomically(path, [Buffer.from(labelFor(file, summary, index.lines)), summary, index.lines]);
}

/** A file's index: the kept one if it still holds, or else a new one, which is then kept. */
export async function indexFor(file: RecordFile, options: OpeningOptions): Promise<CaptureIndex> {
  const path = cachePath(file.bytes.identity, 'index');
  const kept = await load(path, file);
  if (kept) return kept;
  const index = await buildIndex(file, options);
  await save(path, file, index).catch((error: unknown) =>
    options.warn?.(new RebrewError('CACHE_UNWRITABLE', cacheFolder(), systemCode(error)).message),
  );
  return index;
}
