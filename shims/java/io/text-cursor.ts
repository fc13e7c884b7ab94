import type { CharArray } from '../lang/arrays.ts';
import { checkArrayRange } from '../lang/bounds.ts';
import { copyUnits } from '../lang/code-units.ts';
import { END } from './input-stream.ts';

const NO_MARK = -1;

/** A place in text that may come piece by piece. `more` gives the next piece, or undefined at the end. */
export class TextCursor {
  text = '';
  at = 0;
  private markedAt = NO_MARK;
  private markLimit = 0;

  constructor(private readonly more: () => string | undefined) {}

  /** How much is in hand. */
  get left(): int {
    return this.text.length - this.at;
  }

  /** Makes sure that a character is in hand. False at the end. */
  hasNext(): boolean {
    while (this.at >= this.text.length) {
      const piece = this.more();
      if (piece === undefined) return false;
      if (this.at - this.markedAt >= this.markLimit) this.markedAt = NO_MARK;
      const kept = this.markedAt === NO_MARK ? '' : this.text.slice(this.markedAt);
      if (this.markedAt !== NO_MARK) this.markedAt = 0;
      this.text = kept + piece;
      this.at = kept.length;
    }
    return true;
  }

  next(): int {
    return this.hasNext() ? this.text.charCodeAt(this.at++) : END;
  }

  /** Goes on past what is in hand while `isReady` says that there is more. */
  read(into: CharArray, offset: int, length: int, isReady: () => boolean): int {
    checkArrayRange(offset, length, into.length);
    let done = 0;
    while (done < length && (done === 0 || isReady())) {
      if (!this.hasNext()) return done || END;
      const count = Math.min(length - done, this.left);
      copyUnits(this.text, this.at, this.at + count, into, offset + done);
      this.at += count;
      done += count;
    }
    return done;
  }

  mark(limit: int): void {
    this.markedAt = this.at;
    this.markLimit = limit;
  }

  /** False if there is no mark, or it was left too far behind. */
  reset(): boolean {
    if (this.markedAt !== NO_MARK) this.at = this.markedAt;
    return this.markedAt !== NO_MARK;
  }
}
