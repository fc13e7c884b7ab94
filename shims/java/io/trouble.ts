import { IOException } from './exceptions.ts';
import { whileOpen } from './reader.ts';

/** Printing throws no IOException: it notes one, for `checkError`. */
export class Trouble {
  happened = false;

  /** `target` is null once it is closed. */
  attempt<T>(target: T | null, work: (target: T) => void): void {
    try {
      work(whileOpen(target));
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.happened = true;
    }
  }
}
