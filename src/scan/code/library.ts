import { readFile } from 'node:fs/promises';
import type { NameAndType } from '../../../shims/jvm/class-file/constant-pool.ts';
import { RebrewError } from '../../errors.ts';
import { LIBRARY_RECORD } from '../../package-paths.ts';

export interface LibraryClass {
  /** The superclass, then the interfaces. */
  readonly supertypes: readonly string[];
  /** Those that it declares itself, each as `memberKey` gives it. */
  readonly members: readonly string[];
}

/** What the class library implements, by class name with slashes. The build writes it. */
export type LibraryRecord = Readonly<Record<string, LibraryClass>>;

export type Library = ReadonlyMap<string, LibraryClass>;

export function memberKey({ name, descriptor }: NameAndType): string {
  return `${name}:${descriptor}`;
}

export async function loadLibrary(): Promise<Library> {
  try {
    const record: LibraryRecord = JSON.parse(await readFile(LIBRARY_RECORD, 'utf8'));
    return new Map(Object.entries(record));
  } catch (error) {
    throw new RebrewError('BUILD_MISSING', LIBRARY_RECORD, error);
  }
}
