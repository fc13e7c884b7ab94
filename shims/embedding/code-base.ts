import { codeBaseCandidates, resolveReference } from './addresses.ts';
import type { Embedding } from './embedding.ts';

/** The files, any one of which may hold an applet's main class. */
export function codeFiles({ archives, className, serialized }: Embedding, codeBase: URL): URL[] {
  const loose = className ? `${className.replaceAll('.', '/')}.class` : serialized;
  return [...archives, ...(loose ? [loose] : [])].flatMap((name) => resolveReference(name, codeBase) ?? []);
}

/**
 * Finds the folder that CODEBASE meant, where the site has moved or the tag names the author's disk: the first
 * candidate that has the code, or else the applet's data, or else exists. It yields addresses, and is told of each
 * whether it exists.
 */
export function* searchCodeBase(
  embedding: Embedding,
  documentBase: URL,
  dataFiles: (codeBase: URL) => readonly URL[],
): Generator<URL, URL, boolean> {
  const pageFolder = new URL('.', documentBase);
  const candidates = codeBaseCandidates(embedding, documentBase);
  const [first = pageFolder] = candidates;
  const stated = resolveReference(embedding.codebase?.trim().replace(/\/?$/, '/') ?? '', pageFolder);
  // The archive may hold that other host too. If not, nothing there exists.
  if (stated?.host && stated.host !== pageFolder.host) candidates.unshift(stated);
  if (candidates.length === 1) return first;
  const signs = [
    (folder: URL) => codeFiles(embedding, folder),
    (folder: URL) =>
      dataFiles(folder).filter(({ href }) => href.startsWith(folder.href) && folder.href !== pageFolder.href),
    (folder: URL) => (folder.href === pageFolder.href ? [] : [folder]),
  ];
  for (const signsOf of signs) {
    for (const folder of candidates) {
      for (const url of signsOf(folder)) if (yield url) return folder;
    }
  }
  // A server without listings denies every folder, so the tag is believed unless it names a disk.
  return stated?.protocol === 'file:' ? pageFolder : first;
}
