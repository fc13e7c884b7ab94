import { createHash } from 'node:crypto';

/** One of `count` parts of a scan, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Which pages are scanned. */
export interface Selection {
  /** A page's path must hold one of these, in any letter case. `*` stands for any characters. */
  readonly pages?: readonly string[] | undefined;
  readonly shard?: Shard | undefined;
}

function holds(path: string, pattern: string): boolean {
  let from = 0;
  return pattern.split('*').every((piece) => {
    const at = path.indexOf(piece, from);
    from = at + piece.length;
    return at >= 0;
  });
}

/** A page's shard depends on its path alone, so machines that list a source in different orders still agree. */
export function isSelected(page: string, { pages, shard }: Selection): boolean {
  if (pages && !pages.some((pattern) => holds(`/${page}`.toLowerCase(), pattern.toLowerCase()))) return false;
  return !shard || createHash('sha256').update(page).digest().readUInt32BE() % shard.count === shard.index - 1;
}
