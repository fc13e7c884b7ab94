// The folder that an export is written to. Nothing reaches it before it is whole.
import { existsSync, rmSync } from 'node:fs';
import {
  access,
  constants,
  lstat,
  mkdir,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  rmdir,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { RebrewError } from '../errors.ts';

/** Marks a folder as an export, and lists the files that are the export's own. */
export const MANIFEST = '.rebrew-export.json';
const FORMAT_VERSION = 1;
const STAGE = /^(.*)\.rebrew-partial-(\d+)$/;

/** Also for a path whose last parts do not exist yet. */
async function realPathOf(path: string): Promise<string> {
  const parent = dirname(path);
  return realpath(path).catch(async () => (parent === path ? path : join(await realPathOf(parent), basename(path))));
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The files of the export that is there; none for a new or empty folder. */
async function ownFiles(out: string): Promise<string[]> {
  const stats = await lstat(out).catch(() => undefined);
  if (!stats || (stats.isDirectory() && (await readdir(out)).every((name) => STAGE.test(name)))) return [];
  try {
    const { files }: { files: string[] } = JSON.parse(await readFile(join(out, MANIFEST), 'utf8'));
    return files.filter((file) => isWithin(out, join(out, file)));
  } catch {
    throw new RebrewError('EXPORT_NOT_OWN', out);
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

/** Beside the folder, unless a file could not be renamed from there into it, as when it is a mount point. */
async function stageFor(out: string): Promise<string> {
  const parent = dirname(out);
  await mkdir(parent, { recursive: true });
  const isWritable = await access(parent, constants.W_OK).then(
    () => true,
    () => false,
  );
  const isBeside = !existsSync(out) || (isWritable && (await stat(out)).dev === (await stat(parent)).dev);
  const place = isBeside ? parent : out;
  const prefix = `.${basename(out)}`;
  for (const name of await readdir(place)) {
    const [, owner, processId] = STAGE.exec(name) ?? [];
    if (owner !== prefix || (Number(processId) !== process.pid && isRunning(Number(processId)))) continue;
    await rm(join(place, name), { recursive: true, force: true });
  }
  const stage = join(place, `${prefix}.rebrew-partial-${process.pid}`);
  await mkdir(stage);
  return stage;
}

function foldersAbove(file: string): string[] {
  const folder = posix.dirname(file);
  return folder === '.' || folder === file ? [] : [folder, ...foldersAbove(folder)];
}

export class OutFolder {
  readonly #out: string;
  readonly #stage: string;
  readonly #earlier: readonly string[];
  readonly #files = new Set<string>();
  readonly #abandon = (): void => rmSync(this.#stage, { recursive: true, force: true, maxRetries: 3 });

  /** Throws where `path` is no place for an export. `inputs` are the files and folders that are being read. */
  static async check(path: string, inputs: readonly string[]): Promise<void> {
    const out = await realPathOf(path);
    for (const input of await Promise.all(inputs.map(realPathOf))) {
      if (isWithin(input, out) || isWithin(out, input)) throw new RebrewError('EXPORT_OVER_SOURCE', path, input);
    }
    await ownFiles(out);
  }

  static async open(path: string): Promise<OutFolder> {
    const out = await realPathOf(path);
    return new OutFolder(out, await ownFiles(out), await stageFor(out));
  }

  private constructor(out: string, earlier: readonly string[], stage: string) {
    this.#out = out;
    this.#earlier = earlier;
    this.#stage = stage;
    process.once('exit', this.#abandon);
  }

  get foldsCase(): boolean {
    return existsSync(join(dirname(this.#stage), basename(this.#stage).toUpperCase()));
  }

  get size(): number {
    return this.#files.size;
  }

  /** `file` counts from the export's root. A file whose content fails is left out. */
  async write(file: string, content: string | Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const path = join(this.#stage, file);
    await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(path, content);
      this.#files.add(file);
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
  }

  /** Puts the export in its place. Files that people have added to an earlier one stay. */
  async commit(): Promise<void> {
    const files = [...this.#files].sort();
    if (!existsSync(this.#out)) {
      await this.#writeManifest(files);
      return rename(this.#stage, this.#out);
    }
    const stale = this.#earlier.filter((file) => !this.#files.has(file));
    await this.#checkWay(files, stale);
    // Whenever this is interrupted, the manifest covers all that lies there, so the next run can finish.
    await this.#replaceManifest([...files, ...stale]);
    for (const file of stale) await rm(join(this.#out, file), { force: true });
    for (const folder of [...new Set(stale.flatMap(foldersAbove))].sort().reverse()) {
      await rmdir(join(this.#out, folder)).catch(() => undefined);
    }
    for (const file of files) {
      await mkdir(dirname(join(this.#out, file)), { recursive: true });
      await rename(join(this.#stage, file), join(this.#out, file));
    }
    await this.#replaceManifest(files);
  }

  /** Removes whatever has not been committed. */
  close(): void {
    process.off('exit', this.#abandon);
    this.#abandon();
  }

  /** Refuses to replace what is not ours, and to write or remove through a link. */
  async #checkWay(files: readonly string[], stale: readonly string[]): Promise<void> {
    const own = new Set([...this.#earlier, ...this.#earlier.flatMap(foldersAbove)]);
    const folders = new Set([...files, ...stale].flatMap(foldersAbove));
    for (const path of [...folders, ...files]) {
      const stats = await lstat(join(this.#out, path)).catch(() => undefined);
      const isClear =
        !stats || (folders.has(path) && stats.isDirectory()) || (own.has(path) && !stats.isSymbolicLink());
      if (!isClear) throw new RebrewError('EXPORT_NOT_OWN', join(this.#out, path));
    }
  }

  #writeManifest(files: readonly string[]): Promise<void> {
    const manifest = JSON.stringify({ formatVersion: FORMAT_VERSION, files }, undefined, 1);
    return writeFile(join(this.#stage, MANIFEST), `${manifest}\n`);
  }

  async #replaceManifest(files: readonly string[]): Promise<void> {
    await this.#writeManifest(files);
    await rename(join(this.#stage, MANIFEST), join(this.#out, MANIFEST));
  }
}
