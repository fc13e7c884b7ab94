const LONGEST_CODE = 12;
const TABLE_SIZE = 1 << LONGEST_CODE;

/**
 * Unpacks GIF's LZW (GIF89a, appendix F) into at most `count` colour indices; fewer where the data is cut short or
 * damaged. Every string in the table has been written before, so the table holds only places in the output.
 */
export function unpackLzw(data: Uint8Array, rootBits: number, count: number): Uint8Array {
  const output = new Uint8Array(count);
  const starts = new Int32Array(TABLE_SIZE + 1);
  const clear = 1 << rootBits;
  let next = clear + 1;
  let written = 0;
  for (let bit = 0; written < count; ) {
    const size = Math.min(LONGEST_CODE, Math.max(rootBits + 1, 32 - Math.clz32(next)));
    if (bit + size > data.length * 8) break;
    const at = bit >> 3;
    const window = (data[at] as number) | ((data[at + 1] ?? 0) << 8) | ((data[at + 2] ?? 0) << 16);
    const code = (window >> (bit & 7)) & ((1 << size) - 1);
    bit += size;
    if (code === clear) {
      next = clear + 1;
      continue;
    }
    if (code === clear + 1 || code > next) break;
    if (next < TABLE_SIZE) starts[++next] = written;
    if (code < clear) output[written++] = code;
    else {
      // An entry is the string written before it was made, and the first index of the one that came next.
      const end = starts[code + 1] as number;
      for (let from = starts[code] as number; from <= end; from++) output[written++] = output[from] as number;
    }
  }
  return output.subarray(0, written);
}
