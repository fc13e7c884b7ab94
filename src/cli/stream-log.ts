import type { Writable } from 'node:stream';
import type { Log } from '../server/request-log.ts';

/** With this much unread, lines are dropped: a log that nobody reads must not fill the memory. */
const MAX_BACKLOG_BYTES = 1024 * 1024;
const BATCH_MS = 25;

/** Writes lines in batches, which spares a busy server a system call a request. */
export function streamLog(stream: Writable): Log {
  let waiting = '';
  const flush = (): void => {
    if (stream.writable && stream.writableLength < MAX_BACKLOG_BYTES) stream.write(waiting);
    waiting = '';
  };
  // A reader that has gone, as after `| head`, is no reason to stop serving.
  stream.on('error', () => undefined);
  return (line) => {
    if (waiting === '') setTimeout(flush, BATCH_MS);
    waiting += `${line}\n`;
  };
}
