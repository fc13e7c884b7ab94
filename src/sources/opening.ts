import type { Period } from './captures/dates.ts';

/** What a command tells the readers of archives, and how they report back. */
export interface OpeningOptions {
  /** Picks among the captures of a file. Without it the newest is served. */
  readonly at?: Period | undefined;
  /** Hears how far the indexing of an archive is. */
  readonly progress?: ((stage: string, done: number, total: number) => void) | undefined;
  /** Hears of damage and of whatever else does not stop the command, a line at a time. */
  readonly warn?: ((message: string) => void) | undefined;
}
