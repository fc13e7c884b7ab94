import { looseName, nameFromSegment } from '../sources/names.ts';

/** Past this many files, the rest are not indexed. */
const MAX_INDEXED_FILES = 500_000;

function keyOf(path: string): string {
  return looseName(nameFromSegment(path.slice(path.lastIndexOf('/') + 1)));
}

/** A source's files by their names alone, for finding one that is not where it should be. */
export class FileIndex {
  readonly #paths = new Map<string, string[]>();
  #size = 0;

  add(path: string): void {
    if (this.#size++ >= MAX_INDEXED_FILES) return;
    const key = keyOf(path);
    const namesakes = this.#paths.get(key);
    if (namesakes) namesakes.push(path);
    else this.#paths.set(key, [path]);
  }

  /** The paths of the files that have the same name, in any letter case. */
  namesakesOf({ pathname }: URL): readonly string[] {
    return this.#paths.get(keyOf(pathname)) ?? [];
  }
}
