import { printable } from '../server/request-log.ts';

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line of a terminal that shows how far a job is. Anywhere else it writes nothing. */
export class ProgressBar {
  readonly #stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;
  #stage = '';
  #drawnAt = 0;

  constructor(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>) {
    this.#stream = stream;
  }

  show(stage: string, done: number, total: number): void {
    const now = performance.now();
    if (!this.#stream.isTTY || (stage === this.#stage && now - this.#drawnAt < REDRAW_MS)) return;
    this.#stage = stage;
    this.#drawnAt = now;
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / Math.max(total, done, 1))).padEnd(BAR_WIDTH, '░');
    // A line that wrapped could not be drawn over.
    this.#stream.write(CLEAR_LINE + `${printable(stage)} ${bar} ${done}/${total}`.slice(0, this.#stream.columns - 1));
  }

  /** Writes a line of its own, on a terminal or not. */
  warn(message: string): void {
    this.clear();
    this.#stream.write(`rebrew: ${printable(message)}\n`);
  }

  clear(): void {
    if (this.#stage) this.#stream.write(CLEAR_LINE);
    this.#stage = '';
  }
}
