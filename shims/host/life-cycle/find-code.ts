import { searchCodeBase } from '../../embedding/code-base.ts';
import { isWebPage } from '../../embedding/decode-text.ts';
import type { Embedding } from '../../embedding/embedding.ts';
import type { SiteFiles } from '../files/site-files.ts';
import type { Task } from '../task.ts';

/** Whether any of the files is in the archive, and is not an error page under its name. */
export function* holdsCode(files: SiteFiles, urls: readonly URL[]): Task<boolean> {
  for (const url of urls) {
    const result = yield* files.reading(url);
    if (result.found && !isWebPage(result.bytes)) return true;
  }
  return false;
}

export function* findCodeBase(
  files: SiteFiles,
  embedding: Embedding,
  dataFiles: (codeBase: URL) => readonly URL[],
): Task<URL> {
  const search = searchCodeBase(embedding, files.documentBase(), dataFiles);
  let step = search.next();
  while (!step.done) step = search.next((yield* files.reading(step.value, 'HEAD')).found);
  return step.value;
}
