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
