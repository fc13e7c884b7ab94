const word = (value) => [value & 255, value >> 8];

/** LZW as appendix F of GIF89a gives it. The table is never cleared, which the specification allows. */
function compress(indices, rootBits) {
  const clear = 1 << rootBits;
  const table = new Map();
  const bytes = [];
  let bit = 0;
  const emit = (code) => {
    const size = Math.min(12, 32 - Math.clz32(clear + 1 + table.size));
    for (let at = 0; at < size; at++, bit++) bytes[bit >> 3] |= ((code >> at) & 1) << (bit & 7);
  };
  emit(clear);
  let [prefix] = indices;
  for (const index of indices.slice(1)) {
    const key = prefix * 256 + index;
    if (table.has(key)) prefix = table.get(key);
    else {
      emit(prefix);
      if (clear + 2 + table.size < 4096) table.set(key, clear + 2 + table.size);
      prefix = index;
    }
  }
  emit(prefix);
  return bytes;
}

function subBlocks(bytes) {
  const block = bytes.slice(0, 255);
  return block.length > 0 ? [block.length, ...block, ...subBlocks(bytes.slice(255))] : [0];
}

function frameBytes({ x = 0, y = 0, width, indices, disposal = 0, delay = 0, transparent, interlaced }) {
  const control = [
    0x21,
    0xf9,
    4,
    (disposal << 2) | (transparent === undefined ? 0 : 1),
    ...word(delay),
    transparent,
    0,
  ];
  const descriptor = [0x2c, ...[x, y, width, indices.length / width].flatMap(word), interlaced ? 0x40 : 0];
  return [...control, ...descriptor, 3, ...subBlocks(compress(indices, 3))];
}

/** A GIF of eight colours, in which colour n is the blue 0x00000n. */
export function writeGif(width, height, frames, repeats?) {
  const colors = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((blue) => [0, 0, blue]);
  const loop = repeats === undefined ? [] : [0x21, 0xff, 11, ...Buffer.from('NETSCAPE2.0'), 3, 1, ...word(repeats), 0];
  const head = [...Buffer.from('GIF89a'), ...word(width), ...word(height), 0x82, 0, 0, ...colors];
  return Uint8Array.from([...head, ...loop, ...frames.flatMap(frameBytes), 0x3b]);
}
