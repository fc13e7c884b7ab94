import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { REWRITE_WORKER } from '../package-paths.ts';
import runRewriteJob, { type RewriteJob, type RewriteResult } from './rewrite-job.ts';

export const MEGABYTE = 1024 * 1024;
/** A larger page or style sheet is passed on as it is. */
export const MAX_DOCUMENT_BYTES = 16 * MEGABYTE;
/** Up to here a page takes a few milliseconds, less than it takes to start a thread. */
const MAX_INLINE_BYTES = 32 * 1024;
/** Pages above this have threads of their own, so that ordinary pages never queue behind them. */
const HUGE_BYTES = MEGABYTE;
const DEADLINE_MS = 20_000;
const THREADS_PER_LANE = 2;
const THREAD_HEAP_MB = 1024;
const THREAD_YOUNG_HEAP_MB = 8;
const THREAD_IDLE_MS = 5000;

/** Rewrites pages without holding up other requests: all but small ones go to worker threads, under a deadline. */
export class Rewriter {
  readonly #lanes = new Map<'large' | 'huge', Tinypool>();
  readonly #deadline: number;

  /** `deadline` is in milliseconds. */
  constructor(deadline: number = DEADLINE_MS) {
    this.#deadline = deadline;
  }

  async rewrite(job: RewriteJob): Promise<RewriteResult> {
    if (job.bytes.length <= MAX_INLINE_BYTES) return runRewriteJob(job);
    const signal = AbortSignal.timeout(this.#deadline);
    try {
      return await this.#lane(job.bytes.length > HUGE_BYTES ? 'huge' : 'large').run(job, { signal });
    } catch (error) {
      throw signal.aborted ? new Error(`it took more than ${this.#deadline / 1000} s`) : error;
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#lanes.values()].map((lane) => lane.destroy()));
  }

  #lane(name: 'large' | 'huge'): Tinypool {
    const lane =
      this.#lanes.get(name) ??
      new Tinypool({
        filename: pathToFileURL(REWRITE_WORKER).href,
        minThreads: 0,
        maxThreads: THREADS_PER_LANE,
        idleTimeout: THREAD_IDLE_MS,
        resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB, maxYoungGenerationSizeMb: THREAD_YOUNG_HEAP_MB },
        execArgv: [],
      });
    this.#lanes.set(name, lane);
    return lane;
  }
}
