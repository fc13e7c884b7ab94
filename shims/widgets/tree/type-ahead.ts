import type { Clock } from '../../host/api/context.ts';

/** After this many milliseconds without a key, the next one starts a new word. */
const PAUSE = 700;

/** Finds the entry of a list whose label starts with what the visitor is typing. */
export class TypeAhead {
  readonly #clock: Pick<Clock, 'now'>;
  #typed = '';
  #typedAt = Number.NEGATIVE_INFINITY;

  constructor(clock: Pick<Clock, 'now'>) {
    this.#clock = clock;
  }

  /** Whether a word is under way, so that a space belongs to it. */
  get typing(): boolean {
    return this.#clock.now() - this.#typedAt < PAUSE;
  }

  /** Ends the word. */
  reset(): void {
    this.#typedAt = Number.NEGATIVE_INFINITY;
  }

  /** The index to move to from `current`, going round the end. One letter again and again steps through its entries. */
  find<Entry>(
    character: string,
    entries: readonly Entry[],
    current: number,
    labelOf: (entry: Entry) => string,
  ): number {
    const letter = character.toLowerCase();
    this.#typed = (this.typing ? this.#typed : '') + letter;
    this.#typedAt = this.#clock.now();
    const stepping = this.#typed.replaceAll(letter, '') === '';
    const prefix = stepping ? letter : this.#typed;
    for (let step = 0; step < entries.length; step++) {
      const index = (current + step + (stepping ? 1 : 0)) % entries.length;
      const entry = entries[index];
      if (entry && labelOf(entry).trimStart().toLowerCase().startsWith(prefix)) return index;
    }
    return current;
  }
}
