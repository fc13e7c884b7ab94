import { rewritePage } from '../rewrite/rewrite-page.ts';

export interface RewriteJob {
  readonly bytes: Uint8Array;
  readonly options: Parameters<typeof rewritePage>[1];
}

export interface RewriteResult {
  readonly bytes: Uint8Array;
  readonly changed: boolean;
  /** A remark for the request log. */
  readonly note?: string;
}

/** Rewrites one page. The default export, because this file is also the whole program of a worker thread. */
export default function runRewriteJob(job: RewriteJob): RewriteResult {
  const { bytes, changed, embeddings, skipped } = rewritePage(job.bytes, job.options);
  if (skipped !== undefined) return { bytes, changed, note: `not rewritten: ${skipped}` };
  const count = embeddings.length;
  return { bytes, changed, note: count === 0 ? undefined : `${count} ${count === 1 ? 'applet' : 'applets'}` };
}
