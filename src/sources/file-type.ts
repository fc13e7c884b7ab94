import { SNIFF_BYTES, sniffType, typeByName } from './media-types.ts';
import type { StoredFile } from './source.ts';
import { readAll } from './streams.ts';

/** A file's type, by its name or else its first bytes. */
export async function typeOfFile(file: StoredFile): Promise<string> {
  return typeByName(file.name) ?? sniffType(file.name, await readAll(await file.read({ start: 0, end: SNIFF_BYTES })));
}
