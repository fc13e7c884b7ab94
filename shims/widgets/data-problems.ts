/** Takes a mistake in a data file. Lines count from 1. */
export type Complain = (line: number, cause: string) => void;

/** Thrown by a parser that will not go on, because the data is past one of its limits. */
export class LimitError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(cause);
  }
}

export interface DataFault {
  readonly code: 'BAD_DATA' | 'LIMIT_EXCEEDED';
  /** Names the file, the line and the cause. */
  readonly message: string;
}

export interface Reading<T> {
  /** Whatever could be read; undefined where the file was refused. */
  readonly value: T | undefined;
  readonly fault: DataFault | undefined;
}

/** A file of the wrong kind has a mistake on every line, so a message names only the first few. */
const MISTAKES_NAMED = 3;
const LONGEST_CAUSE = 200;

const shortened = (cause: string): string =>
  cause.length > LONGEST_CAUSE ? `${cause.slice(0, LONGEST_CAUSE / 2)}…${cause.slice(-LONGEST_CAUSE / 2)}` : cause;

/** Runs a forgiving parser, and gathers its complaints about the file `name` into one fault. */
export function readData<T>(name: string, parse: (complain: Complain) => T): Reading<T> {
  const mistakes: { line: number; cause: string }[] = [];
  try {
    const value = parse((line, cause) => mistakes.push({ line, cause }));
    if (mistakes.length === 0) return { value, fault: undefined };
    const named = mistakes
      .sort((first, second) => first.line - second.line)
      .slice(0, MISTAKES_NAMED)
      .map(({ line, cause }) => `line ${line}: ${shortened(cause)}`);
    if (mistakes.length > MISTAKES_NAMED) named.push(`and ${mistakes.length - MISTAKES_NAMED} more`);
    return { value, fault: { code: 'BAD_DATA', message: `${name}, ${named.join('; ')}.` } };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const place = error.line ? `${name}, line ${error.line}` : name;
    return { value: undefined, fault: { code: 'LIMIT_EXCEEDED', message: `${place}: ${error.message}.` } };
  }
}
