import { type Complain, LimitError } from '../../widgets/data-problems.ts';

export const MAX_CHARACTERS = 10_000_000;
export const MAX_ENTRIES = 100_000;
export const MAX_LEVELS = 100;
export const MAX_LINE_LENGTH = 10_000;

export interface SiteEntry {
  readonly url: URL | undefined;
  readonly label: string;
  readonly description: string;
  readonly children: SiteEntry[];
}

/** Undefined for a reference that is no address. */
export type Resolve = (reference: string) => URL | undefined;

/** DOS editors ended a file with Ctrl-Z, which is a control character. */
const BLANK = /^[\s\p{Cc}]*$/u;

function parseLine(
  source: string,
  resolve: Resolve,
  complain: (cause: string) => void,
): { hyphens: number; entry: SiteEntry } | undefined {
  // The original takes a run of pipes as one.
  const [head = '', label, description] = source.split(/\|+/, 3).map((part) => part.trim());
  if (!label) {
    complain('an entry needs the form "address | name | description"');
    return undefined;
  }
  const reference = head.replace(/^-+/, '');
  const url = reference ? resolve(reference.trim()) : undefined;
  if (!url) complain(reference ? `"${reference}" is not an address` : `"${label}" has no address`);
  else if (description === undefined) complain(`"${label}" has no description`);
  return {
    hyphens: head.length - reference.length,
    entry: { url, label, description: description ?? '', children: [] },
  };
}

/** Reads lines of `address | name | description`, each with a leading hyphen for every level of depth. */
export function parseSiteMap(text: string, resolve: Resolve, complain: Complain): SiteEntry[] {
  if (text.length > MAX_CHARACTERS) throw new LimitError(`the file has more than ${MAX_CHARACTERS} characters`);
  const roots: SiteEntry[] = [];
  const ancestors: { hyphens: number; entry: SiteEntry }[] = [];
  let count = 0;
  for (const [index, source] of text.split(/\r\n?|\n/).entries()) {
    const line = index + 1;
    if (BLANK.test(source)) continue;
    if (++count > MAX_ENTRIES) throw new LimitError(`the map has more than ${MAX_ENTRIES} entries`, line);
    if (source.length > MAX_LINE_LENGTH) throw new LimitError(`the line has over ${MAX_LINE_LENGTH} characters`, line);
    const parsed = parseLine(source, resolve, (cause) => complain(line, cause));
    if (!parsed) continue;
    const { hyphens, entry } = parsed;
    if (hyphens > (ancestors.at(-1)?.hyphens ?? -1) + 1) {
      complain(line, `"${entry.label}" is at depth ${hyphens}, but follows no entry at depth ${hyphens - 1}`);
    }
    ancestors.length = ancestors.findLastIndex((ancestor) => ancestor.hyphens < hyphens) + 1;
    (ancestors.at(-1)?.entry.children ?? roots).push(entry);
    if (ancestors.push(parsed) > MAX_LEVELS) throw new LimitError(`the map is over ${MAX_LEVELS} levels deep`, line);
  }
  if (count === 0) complain(1, 'the map has no entries');
  return roots;
}
