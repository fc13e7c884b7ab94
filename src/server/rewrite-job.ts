import { type RewriteOptions, rewritePage } from '../rewrite/rewrite-page.ts';
import { rewriteStylesheet } from '../rewrite/rewrite-stylesheet.ts';
import { STYLESHEET } from '../sources/media-types.ts';

export interface RewriteJob {
  readonly bytes: Uint8Array;
  readonly type: string;
  readonly options: RewriteOptions;
}

export interface RewriteResult {
  readonly bytes: Uint8Array;
  readonly changed: boolean;
  /** A remark for the request log. */
  readonly note?: string;
}

/** Rewrites a page or style sheet. The default export, because this file is also the program of a worker thread. */
export default function runRewriteJob(job: RewriteJob): RewriteResult {
  if (job.type === STYLESHEET) {
    const bytes = rewriteStylesheet(job.bytes, job.options.settings);
    return { bytes, changed: Buffer.compare(bytes, job.bytes) !== 0 };
  }
  const { bytes, changed, embeddings, skipped } = rewritePage(job.bytes, job.options);
  if (skipped !== undefined) return { bytes, changed, note: `not rewritten: ${skipped}` };
  const count = embeddings.length;
  return { bytes, changed, note: count === 0 ? undefined : `${count} ${count === 1 ? 'applet' : 'applets'}` };
}
