import { codeBaseCandidates, resolveReference } from '../../embedding/addresses.ts';
import type { Embedding } from '../../embedding/embedding.ts';
import { isWebPage } from '../files/decode-text.ts';
import type { SiteFiles } from '../files/site-files.ts';
import type { Task } from '../task.ts';

/** The files, any one of which may hold an applet's main class. */
export function codeFiles({ archives, className, serialized }: Embedding, codeBase: URL): URL[] {
  const loose = className ? `${className.replaceAll('.', '/')}.class` : serialized;
  return [...archives, ...(loose ? [loose] : [])].flatMap((name) => resolveReference(name, codeBase) ?? []);
}

/** Whether any of the files is in the archive, and is not an error page under its name. */
export function* holdsCode(files: SiteFiles, urls: readonly URL[]): Task<boolean> {
  for (const url of urls) {
    const result = yield* files.reading(url);
    if (result.found && !isWebPage(result.bytes)) return true;
  }
  return false;
}

/**
 * The folder that CODEBASE meant, where the site has moved or the tag names the author's disk: the first candidate
 * that has the code, or else the applet's data, or else exists.
 */
export function* findCodeBase(
  files: SiteFiles,
  embedding: Embedding,
  dataFiles: (codeBase: URL) => readonly URL[],
): Task<URL> {
  const documentBase = files.documentBase();
  const pageFolder = new URL('.', documentBase);
  const candidates = codeBaseCandidates(embedding, documentBase);
  const [first = pageFolder] = candidates;
  if (candidates.length === 1) return first;
  const signs = [
    (folder: URL) => codeFiles(embedding, folder),
    (folder: URL) =>
      dataFiles(folder).filter(({ href }) => href.startsWith(folder.href) && folder.href !== pageFolder.href),
    (folder: URL) => (folder.href === pageFolder.href ? [] : [folder]),
  ];
  for (const signsOf of signs) {
    for (const folder of candidates) {
      for (const url of signsOf(folder)) if ((yield* files.reading(url, 'HEAD')).found) return folder;
    }
  }
  // A server without listings denies every folder, so the tag is believed unless it names a disk.
  return resolveReference(embedding.codebase ?? '', pageFolder)?.protocol === 'file:' ? pageFolder : first;
}
