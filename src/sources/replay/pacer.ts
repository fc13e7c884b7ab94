import { setTimeout } from 'node:timers/promises';
import { RebrewError } from '../../errors.ts';
import { discard, type HttpReply } from '../source.ts';

const TOO_MANY_REQUESTS = 429;
const UNAVAILABLE = 503;
/** A public archive is shared with everyone, and one page may ask for a hundred pictures. */
const MAX_AT_ONCE = 4;
const MAX_ATTEMPTS = 6;
/** Where the server names no time. It doubles with each refusal. */
const FIRST_PAUSE_MS = 1000;

/** How long a reply asks us to stay away, if it does. A capture of a busy server's refusal has its own date. */
function pauseAskedBy({ status, fields }: HttpReply, attempt: number): number | undefined {
  const stated = fields['retry-after']?.trim();
  const isRefusal = status === TOO_MANY_REQUESTS || (status === UNAVAILABLE && stated !== undefined);
  if (!isRefusal || fields['memento-datetime']) return undefined;
  const pause = /^\d+$/.test(stated ?? '') ? Number(stated) * 1000 : Date.parse(stated ?? '') - Date.now();
  return Number.isNaN(pause) ? FIRST_PAUSE_MS * 2 ** attempt : pause;
}

/** Sends a few requests at a time to one server, and none at all while it has asked for a pause. */
export class Pacer {
  readonly #server: string;
  readonly #patience: number;
  readonly #waiting: (() => void)[] = [];
  readonly #closing = new AbortController();
  #running = 0;
  #pausedUntil = 0;

  /** `patience` is how many milliseconds of pause a request sits out. */
  constructor(server: string, patience: number) {
    this.#server = server;
    this.#patience = patience;
  }

  async send(request: () => Promise<HttpReply>): Promise<HttpReply> {
    const deadline = Date.now() + this.#patience;
    if (this.#running < MAX_AT_ONCE) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await this.#persist(request, deadline);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  close(): void {
    this.#closing.abort();
  }

  async #persist(request: () => Promise<HttpReply>, deadline: number): Promise<HttpReply> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      while (this.#pausedUntil > Date.now()) {
        if (this.#pausedUntil > deadline) throw this.#busy();
        await setTimeout(this.#pausedUntil - Date.now(), undefined, { signal: this.#closing.signal });
      }
      const reply = await request();
      const pause = pauseAskedBy(reply, attempt);
      if (pause === undefined) return reply;
      discard(reply);
      this.#pausedUntil = Math.max(this.#pausedUntil, Date.now() + pause);
    }
    throw this.#busy();
  }

  #busy(): RebrewError {
    const seconds = Math.ceil((this.#pausedUntil - Date.now()) / 1000);
    return new RebrewError('UPSTREAM_BUSY', this.#server, seconds > 0 ? `for ${seconds} s more` : undefined);
  }
}
