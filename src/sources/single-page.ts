import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { RebrewError } from '../errors.ts';
import { DiskTree } from './disk-tree.ts';
import { treeSource } from './file-tree.ts';
import { typeOfFile } from './file-type.ts';
import { isPageType } from './media-types.ts';
import { nameFromText, pathOf } from './names.ts';
import type { Source } from './source.ts';

/** One page at `/`, with the files in and below its folder. The folder was not asked for, so it is never listed. */
export async function openSinglePage(path: string): Promise<Source> {
  const real = await realpath(path);
  const tree = new DiskTree(dirname(real));
  const names = [nameFromText(basename(real))];
  const page = tree.entry(names);
  if (page?.kind !== 'file' || !isPageType(await typeOfFile(page))) throw new RebrewError('SOURCE_UNSUPPORTED', path);
  const folder = treeSource(tree);
  return {
    ...folder,
    async *list() {
      yield pathOf(names);
    },
    async get(address) {
      const answer = address.names.length === 0 ? tree.entry(names) : await folder.get(address);
      return answer?.kind === 'file' || answer?.kind === 'moved' ? answer : { kind: 'missing' };
    },
  };
}
