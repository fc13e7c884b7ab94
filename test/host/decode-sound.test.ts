import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeHeaderless, decodeSound } from '../../shims/host/sound/decode-sound.ts';
import { auFile, wavFile } from './sound-files.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const levels = (samples) => samples?.channels.map((channel) => [...channel].map((level) => level * 32768 + 0));

// The G.711 figures are the ends of its tables: 8031 and 4032 steps, scaled to 16 bits.
test.for([
  ['mu-law', auFile(hex('ff 80 00 fe')), [0, 32124, -32124, 8]],
  ['A-law', auFile(hex('d5 55 aa 2a'), { encoding: 27 }), [8, -8, 32256, -32256]],
  ['8 bits', auFile(hex('40 80'), { encoding: 2 }), [16384, -32768]],
  ['16 bits', auFile(hex('0102 ffff'), { encoding: 3 }), [258, -1]],
  ['24 bits', auFile(hex('010280 ffff00'), { encoding: 4 }), [258.5, -1]],
  ['32 bits', auFile(hex('01028000'), { encoding: 5 }), [258.5]],
  ['floats', auFile(hex('3f000000 7fc00000 41000000'), { encoding: 6 }), [16384, 0, 32768]],
  ['a long header', auFile(hex('80'), { note: 'recorded in 1995' }), [32124]],
  ['an unknown length', auFile(hex('80 ff'), { length: 0xffffffff }), [32124, 0]],
  ['a length of zero', auFile(hex('80 ff'), { length: 0 }), [32124, 0]],
  ['bytes after its end', auFile(hex('80 00'), { length: 1 }), [32124]],
  ['WAV, 8 bits', wavFile(hex('80 c0'), { bits: 8 }), [0, 16384]],
  ['WAV, 16 bits', wavFile(hex('0201')), [258]],
  ['WAV, 24 bits', wavFile(hex('800201'), { bits: 24 }), [258.5]],
  ['WAV, mu-law', wavFile(hex('80'), { format: 7, bits: 8 }), [32124]],
])('decodes %s', ([, file, expected]) => {
  expect(levels(decodeSound(file))).toEqual([expected]);
});

test('keeps the rate and parts the channels', () => {
  const samples = decodeSound(auFile(hex('01 02 03 04 05'), { encoding: 2, channels: 2, rate: 8012 }));
  expect([samples.rate, ...levels(samples)]).toEqual([8012, [256, 768], [512, 1024]]);
});

test('takes bare mu-law for sound, but not text or noise', () => {
  const hum = Uint8Array.from({ length: 800 }, (_, at) => (at & 8 ? 0xd0 : 0x50));
  expect(decodeHeaderless(hum)).toMatchObject({ rate: 8000, channels: [{ length: 800 }] });
  expect(decodeHeaderless(Buffer.from('no such file or directory'))).toBeUndefined();
  expect(decodeHeaderless(Uint8Array.from({ length: 800 }, (_, at) => at * 37))).toBeUndefined();
});

test('a damaged file gives nothing, or no more samples than it has bytes, all in range', () => {
  const files = fc.constantFrom(auFile(Buffer.alloc(16, 0x7f), { encoding: 6 }), wavFile(Buffer.alloc(16, 0x7f)));
  const damage = fc.array(fc.tuple(fc.nat(60), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(files, damage, fc.nat(80), (file, changes, length) => {
      const bytes = Uint8Array.from(file).subarray(0, length);
      for (const [at, byte] of changes) bytes[at] = byte;
      const all = levels(decodeSound(bytes))?.flat() ?? [];
      return all.length <= bytes.length && all.every((level) => Math.abs(level) <= 32768);
    }),
    { numRuns: 2000 },
  );
});
