/** The line before a chunk (RFC 9112, section 7.1), with the line end of the chunk before it. */
export const CHUNK_LINE = /^(?:\r?\n)?([\da-f]{1,12})[ \t]*(?:;[^\r\n]*)?\r?\n/i;
const MAX_LINE_BYTES = 256;

/** Undoes chunked transfer coding. From a line that is no chunk's, the rest is given as it is. */
export async function* withoutChunking(stored: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  let left = 0;
  for await (const data of stored) {
    held = held.length > 0 ? Buffer.concat([held, data]) : data;
    const parts: Buffer[] = [];
    let isLast = false;
    while (held.length > 0 && !isLast) {
      if (left > 0) {
        const part = held.subarray(0, left);
        parts.push(part);
        held = held.subarray(part.length);
        left -= part.length;
        continue;
      }
      const [line = '', size] = CHUNK_LINE.exec(held.toString('latin1', 0, MAX_LINE_BYTES)) ?? [];
      if (size === undefined && held.length < MAX_LINE_BYTES) break;
      left = size === undefined ? Infinity : Number.parseInt(size, 16);
      held = held.subarray(line.length);
      isLast = left === 0;
    }
    if (parts.length > 0) yield Buffer.concat(parts);
    if (isLast) return;
  }
  if (!/^\s*0?\s*$/.test(held.toString('latin1'))) yield held;
}
