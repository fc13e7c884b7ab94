import { LimitError } from '../data-problems.ts';

/** The most of each thing that a tree's data file may hold. */
export const TREE_LIMITS = {
  characters: 10_000_000,
  entries: 100_000,
  'levels of nesting': 100,
  'characters in one entry': 10_000,
  'different pictures': 2_000,
  mistakes: 100_000,
} as const;

export function checkLimit(what: keyof typeof TREE_LIMITS, count: number, line?: number): void {
  const most = TREE_LIMITS[what];
  if (count > most) throw new LimitError(`it has more than ${most.toLocaleString('en')} ${what}`, line);
}
