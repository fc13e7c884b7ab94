// What is worked out from an archive once is kept in the user's cache folder, never beside the archive.
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';

/** An index lists an archive's addresses, which are not for the machine's other users. */
const OWNER_ONLY = 0o700;

export function cacheFolder({ env, platform }: Pick<NodeJS.Process, 'env' | 'platform'> = process): string {
  if (env.REBREW_CACHE) return resolve(env.REBREW_CACHE);
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, 'rebrew');
  if (platform === 'win32' && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, 'rebrew', 'Cache');
  return join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache', 'rebrew');
}

export function cachePath(identity: string, extension: string): string {
  return join(cacheFolder(), `${createHash('sha256').update(identity).digest('hex')}.${extension}`);
}

/** No reader ever sees half a file, even where several servers start together. */
export async function writeAtomically(path: string, content: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: OWNER_ONLY });
  const draft = `${path}.${randomUUID()}.part`;
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
