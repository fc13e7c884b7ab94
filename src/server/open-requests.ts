import { EventEmitter, once } from 'node:events';

/** Counts the requests being answered, so that a shutdown can let them finish. */
export class OpenRequests {
  readonly #events = new EventEmitter();
  #count = 0;

  begin(): void {
    this.#count++;
  }

  end(): void {
    if (--this.#count === 0) this.#events.emit('none');
  }

  /** Resolves when none is left, or after `patience` milliseconds. */
  async finished(patience: number): Promise<void> {
    if (this.#count === 0) return;
    await once(this.#events, 'none', { signal: AbortSignal.timeout(patience) }).catch(() => undefined);
  }
}
