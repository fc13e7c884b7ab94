import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import { ASSETS } from './paths.ts';

/** A file that shrinks less than this, as WOFF and PNG do, is not worth a second copy. */
const WORTHWHILE_RATIO = 0.9;

async function compress(file: string): Promise<void> {
  const plain = await readFile(file);
  const packed = await promisify(gzip)(plain, { level: constants.Z_BEST_COMPRESSION });
  if (packed.length < plain.length * WORTHWHILE_RATIO) await writeFile(`${file}.gz`, packed);
}

/** Puts a `.gz` beside each asset, which the server sends to browsers that take it. */
export async function compressAssets(): Promise<void> {
  const files = (await readdir(ASSETS, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());
  await Promise.all(files.map(({ parentPath, name }) => compress(join(parentPath, name))));
}
