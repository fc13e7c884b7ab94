import { END } from './input-stream.ts';

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** Counts the lines that pass, and turns each kind of line end into a line feed. */
export class LineCounter {
  line = 0;
  afterReturn = false;
  private marked = { line: 0, afterReturn: false };

  /** Counts a unit, and gives it as it is passed on: undefined for the second half of a CR LF. */
  pass(unit: int): int | undefined {
    const isSecondHalf = this.afterReturn && unit === LINE_FEED;
    this.afterReturn = unit === CARRIAGE_RETURN;
    if (isSecondHalf) return undefined;
    if (unit !== CARRIAGE_RETURN && unit !== LINE_FEED) return unit;
    this.line++;
    return LINE_FEED;
  }

  next(read: () => int): int {
    return this.pass(read()) ?? this.pass(read()) ?? END;
  }

  mark(): void {
    this.marked = { line: this.line, afterReturn: this.afterReturn };
  }

  reset(): void {
    Object.assign(this, this.marked);
  }
}
