// Where a scan writes. Each place is checked before the scan, which may take long.
import { constants, createWriteStream } from 'node:fs';
import { access, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { RebrewError, systemCode } from '../../errors.ts';
import { isAddress } from '../../sources/open-source.ts';
import { REPORT_START } from './report.ts';

/** With every link followed, as far as the path exists. */
async function realPlace(path: string): Promise<string> {
  return realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await realPlace(dirname(path)), basename(path)),
  );
}

async function refuseInSource(path: string, source: string): Promise<void> {
  const onDisk = /^file:\/\/\//i.test(source) ? fileURLToPath(source) : source;
  if (isAddress(onDisk)) return;
  const way = relative(await realPlace(onDisk), await realPlace(path));
  if (way.split(sep)[0] !== '..' && !isAbsolute(way)) throw new RebrewError('OUTPUT_IN_SOURCE', path);
}

async function writing<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof RebrewError ? error : new RebrewError('OUTPUT_UNWRITABLE', path, systemCode(error) ?? error);
  }
}

/** Whether there is nothing to lose at a path: no file, an empty one, or an earlier report. */
async function isReplaceable(path: string): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return !stats;
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(REPORT_START.length)).finally(() => file.close());
  return stats.size === 0 || buffer.toString() === REPORT_START;
}

async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await access(folder, constants.W_OK);
}

export function prepareScreenshots(folder: string, source: string): Promise<void> {
  return writing(folder, async () => {
    await refuseInSource(folder, source);
    await makeFolder(folder);
  });
}

export function prepareReport(path: string, source: string): Promise<void> {
  return writing(path, async () => {
    await refuseInSource(path, source);
    if (!(await isReplaceable(path))) throw new RebrewError('OUTPUT_EXISTS', path);
    await makeFolder(dirname(path));
  });
}

/** The file appears whole or not at all. */
export function writeReport(path: string, pieces: AsyncIterable<string>): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  return writing(path, async () => {
    try {
      await pipeline(pieces, createWriteStream(draft));
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  });
}
