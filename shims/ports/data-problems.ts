import type { AppletContext } from '../host/api/context.ts';

/** Mistakes past this many are counted, not listed. */
const MOST_LISTED = 10;
const LONGEST_QUOTE = 40;

/** What a tree's data may hold. */
export const TREE_LIMITS = { characters: 8_000_000, entries: 100_000, depth: 100 } as const;

export interface DataProblem {
  readonly line: number;
  readonly cause: string;
  /** `slip`: the applet shows all that was written. `loss`: something is left out. `limit`: the rest was not read. */
  readonly kind: 'slip' | 'loss' | 'limit';
}

/** A piece of the data, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}"`;
}

/** Reports a file's mistakes. The visitor is told of those that cost something, and of a limit first. */
export function reportProblems(context: AppletContext, file: string, problems: readonly DataProblem[]): void {
  const ordered = ['limit', 'loss', 'slip'].flatMap((wanted) => problems.filter(({ kind }) => kind === wanted));
  for (const { line, cause, kind } of ordered.slice(0, MOST_LISTED)) {
    const code = kind === 'limit' ? 'LIMIT_EXCEEDED' : 'BAD_DATA';
    context[kind === 'slip' ? 'report' : 'warn'](code, `${file}, line ${line}: ${cause}.`);
  }
  const unlisted = problems.length - MOST_LISTED;
  if (unlisted > 0) context.report('BAD_DATA', `${file}: ${unlisted} more of its mistakes are not listed.`);
}
