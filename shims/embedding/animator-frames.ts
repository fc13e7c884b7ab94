// The files that the parameters of Sun's Animator name. Its port and `rebrew scan` both go by this.
import { resolveReference } from './addresses.ts';

export const FRAME_LIMIT = 10_000;
export const DEFAULT_PATTERN = 'T%N.gif';

/** A frame's file name: `%N` is its index, `%3` the index padded or cut to three characters, `%%` a per cent sign. */
export function expandPattern(pattern: string, index: string): string {
  return pattern.replace(/%(.)/gs, (_, letter: string) => {
    if (letter === 'N' || letter === 'n') return index;
    if (!/\d/.test(letter)) return letter;
    const padded = index.padStart(Number(letter), '0');
    return padded.slice(padded.length - Number(letter));
  });
}

/** A range wins over a list, in which a blank entry keeps its place. A range ends one past FRAME_LIMIT. */
export function frameIndices(
  start: number | undefined,
  end: number | undefined,
  listed: readonly string[],
): readonly string[] {
  if (start === undefined && end === undefined && listed.length > 0) return listed;
  const first = start ?? 1;
  const distance = (end ?? 1) - first;
  const length = Math.min(Math.abs(distance), FRAME_LIMIT) + 1;
  return Array.from({ length }, (_, place) => String(first + place * Math.sign(distance)));
}

/** A name pattern can put a bare per cent sign in a file's name. */
export function addressInFolder(name: string, folder: URL): URL | undefined {
  return resolveReference(name.replace(/%(?![\da-f]{2})/gi, '%25'), folder);
}

/** For `imagesource` and `soundsource`, which need no last slash. */
export function folderName(path: string): string {
  return path === '' ? '' : path.replace(/[/\\]?$/, '/');
}
