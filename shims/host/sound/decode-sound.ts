/** Samples from -1 to 1, a row for each channel. */
export interface Samples {
  readonly rate: number;
  readonly channels: readonly Float32Array<ArrayBuffer>[];
}

interface Encoding {
  readonly bytes: number;
  read(data: DataView, offset: number, littleEndian: boolean): number;
}

const FULL_SCALE = 32768;
const AU_HEADER_BYTES = 24;
const RIFF_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
const WAV_FORMAT_BYTES = 16;
const WAV_EXTENSIBLE = 0xfffe;
/** Where an extensible format chunk names its real format. */
const WAV_SUBFORMAT_OFFSET = 24;
const MAX_CHANNELS = 8;
const MIN_RATE = 1000;
const MAX_RATE = 384_000;
const TELEPHONE_RATE = 8000;

/** ITU-T G.711: an inverted sign, a 3-bit segment and a 4-bit step. */
function fromMuLaw(byte: number): number {
  const code = ~byte;
  const magnitude = ((((code & 0x0f) << 3) + 0x84) << ((code >> 4) & 7)) - 0x84;
  return code & 0x80 ? -magnitude : magnitude;
}

/** ITU-T G.711: as mu-law, but with every other bit inverted and a linear first segment. */
function fromALaw(byte: number): number {
  const code = byte ^ 0x55;
  const segment = (code >> 4) & 7;
  const step = ((code & 0x0f) << 4) + 8;
  const magnitude = segment === 0 ? step : (step + 0x100) << (segment - 1);
  return code & 0x80 ? magnitude : -magnitude;
}

const MU_LAW: Encoding = { bytes: 1, read: (data, at) => fromMuLaw(data.getUint8(at)) / FULL_SCALE };
const A_LAW: Encoding = { bytes: 1, read: (data, at) => fromALaw(data.getUint8(at)) / FULL_SCALE };
const UNSIGNED_8: Encoding = { bytes: 1, read: (data, at) => data.getUint8(at) / 128 - 1 };
const SIGNED_8: Encoding = { bytes: 1, read: (data, at) => data.getInt8(at) / 128 };
const SIGNED_16: Encoding = { bytes: 2, read: (data, at, little) => data.getInt16(at, little) / FULL_SCALE };
const SIGNED_24: Encoding = {
  bytes: 3,
  read: (data, at, little) =>
    (data.getInt16(little ? at + 1 : at, little) * 256 + data.getUint8(little ? at : at + 2)) / 2 ** 23,
};
const SIGNED_32: Encoding = { bytes: 4, read: (data, at, little) => data.getInt32(at, little) / 2 ** 31 };
const FLOAT_32: Encoding = { bytes: 4, read: (data, at, little) => data.getFloat32(at, little) };
const FLOAT_64: Encoding = { bytes: 8, read: (data, at, little) => data.getFloat64(at, little) };

const AU_ENCODINGS: Readonly<Record<number, Encoding>> = {
  1: MU_LAW,
  2: SIGNED_8,
  3: SIGNED_16,
  4: SIGNED_24,
  5: SIGNED_32,
  6: FLOAT_32,
  7: FLOAT_64,
  27: A_LAW,
};

/** By format tag and bits in a sample. */
const WAV_ENCODINGS: Readonly<Record<string, Encoding>> = {
  '1/8': UNSIGNED_8,
  '1/16': SIGNED_16,
  '1/24': SIGNED_24,
  '1/32': SIGNED_32,
  '3/32': FLOAT_32,
  '3/64': FLOAT_64,
  '6/8': A_LAW,
  '7/8': MU_LAW,
};

interface Layout {
  readonly encoding: Encoding | undefined;
  readonly rate: number;
  readonly channels: number;
  readonly littleEndian: boolean;
  readonly start: number;
  /** Zero, or more than the file holds, where the writer did not know it. */
  readonly length: number;
}

function tagAt(data: DataView, offset: number): string {
  if (offset + 4 > data.byteLength) return '';
  return String.fromCharCode(...new Uint8Array(data.buffer, data.byteOffset + offset, 4));
}

/** DEC wrote the same header with its bytes the other way round. */
function auLayout(data: DataView, littleEndian: boolean): Layout | undefined {
  if (data.byteLength < AU_HEADER_BYTES) return undefined;
  const field = (index: number): number => data.getUint32(4 * index, littleEndian);
  const start = Math.max(field(1), AU_HEADER_BYTES);
  return {
    start,
    length: field(2),
    encoding: AU_ENCODINGS[field(3)],
    rate: field(4),
    channels: field(5),
    littleEndian,
  };
}

function wavLayout(data: DataView): Layout | undefined {
  let format: Pick<Layout, 'encoding' | 'rate' | 'channels'> | undefined;
  for (let chunk = RIFF_HEADER_BYTES; chunk + CHUNK_HEADER_BYTES <= data.byteLength; ) {
    const start = chunk + CHUNK_HEADER_BYTES;
    const length = data.getUint32(chunk + 4, true);
    const word = (at: number): number => (start + at + 2 <= data.byteLength ? data.getUint16(start + at, true) : 0);
    if (tagAt(data, chunk) === 'data') return format && { ...format, start, length, littleEndian: true };
    if (tagAt(data, chunk) === 'fmt ' && start + WAV_FORMAT_BYTES <= data.byteLength) {
      const tag = word(0) === WAV_EXTENSIBLE ? word(WAV_SUBFORMAT_OFFSET) : word(0);
      const encoding = WAV_ENCODINGS[`${tag}/${word(14)}`];
      format = { encoding, channels: word(2), rate: data.getUint32(start + 4, true) };
    }
    chunk = start + length + (length & 1);
  }
  return undefined;
}

function readSamples(data: DataView, layout: Layout | undefined): Samples | undefined {
  if (!layout?.encoding) return undefined;
  const { encoding, rate, channels, littleEndian, start } = layout;
  if (channels < 1 || channels > MAX_CHANNELS || rate < MIN_RATE || rate > MAX_RATE) return undefined;
  const frameBytes = encoding.bytes * channels;
  const frames = Math.floor(Math.min(layout.length || Infinity, data.byteLength - start) / frameBytes);
  if (frames < 1) return undefined;
  const rows: Float32Array<ArrayBuffer>[] = [];
  for (let channel = 0; channel < channels; channel++) {
    const first = start + channel * encoding.bytes;
    const sampleAt = (frame: number): number => encoding.read(data, first + frame * frameBytes, littleEndian) || 0;
    rows.push(new Float32Array(frames).map((_, frame) => Math.max(-1, Math.min(1, sampleAt(frame)))));
  }
  return { rate, channels: rows };
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** An .au or uncompressed WAV file, told by its content. */
export function decodeSound(bytes: Uint8Array): Samples | undefined {
  const data = viewOf(bytes);
  const tag = tagAt(data, 0);
  if (tag === '.snd' || tag === 'dns.' || tag === '\0ds.') return readSamples(data, auLayout(data, tag !== '.snd'));
  return tag === 'RIFF' && tagAt(data, 8) === 'WAVE' ? readSamples(data, wavLayout(data)) : undefined;
}

/** Above this average level, bytes read as mu-law are noise: random ones give 0.16, and speech a tenth of that. */
const NOISE_LEVEL = 0.12;
/** Sound swings about zero. Text has no bytes above 127, so all its samples are negative. */
const MIN_POSITIVE_SHARE = 0.2;
const HEADED = /^(?:\.snd|RIFF|FORM|MThd|GIF8|.PNG)/s;

/** The oldest .au files are bare mu-law samples, and Java played them. Other data is kept out, as it is loud noise. */
export function decodeHeaderless(bytes: Uint8Array): Samples | undefined {
  const data = viewOf(bytes);
  if (HEADED.test(tagAt(data, 0))) return undefined;
  let level = 0;
  let positive = 0;
  for (const byte of bytes) {
    level += Math.abs(fromMuLaw(byte)) / FULL_SCALE;
    positive += byte >> 7;
  }
  if (level > NOISE_LEVEL * bytes.length || positive < MIN_POSITIVE_SHARE * bytes.length) return undefined;
  const layout = { encoding: MU_LAW, rate: TELEPHONE_RATE, channels: 1, littleEndian: false, start: 0, length: 0 };
  return readSamples(data, layout);
}
