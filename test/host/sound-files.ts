/** An .au file round the samples given. */
export function auFile(samples, { encoding = 1, rate = 8000, channels = 1, note = '', length = samples.length } = {}) {
  const header = Buffer.alloc(24);
  header.write('.snd');
  [24 + note.length, length, encoding, rate, channels].forEach((value, index) => {
    header.writeUInt32BE(value, 4 + 4 * index);
  });
  return Buffer.concat([header, Buffer.from(note), Buffer.from(samples)]);
}

/** A WAV file round the samples given, with a chunk of odd length before them. */
export function wavFile(samples, { format = 1, bits = 16, rate = 11025, channels = 1 } = {}) {
  const chunk = (name, body) => {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(body.length);
    return Buffer.concat([Buffer.from(name), length, body, Buffer.alloc(body.length % 2)]);
  };
  const description = Buffer.alloc(16);
  description.writeUInt16LE(format, 0);
  description.writeUInt16LE(channels, 2);
  description.writeUInt32LE(rate, 4);
  description.writeUInt16LE(bits, 14);
  const chunks = [chunk('fmt ', description), chunk('note', Buffer.from('odd')), chunk('data', Buffer.from(samples))];
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...chunks]));
}
