import type { AudioClip } from '../../../host/api/context.ts';
import type { Sandbox } from '../sandbox.ts';

const RATE = 8000;
const SAMPLES = 800;
/** In samples: 800 Hz. */
const PERIOD = 10;
const AMPLITUDE = 24;
/** Of a .au file: its magic number, this header's length, the data's, 8-bit linear samples, their rate, one channel. */
const HEADER = [0x2e736e64, 24, SAMPLES, 2, RATE, 1];

export function createBeep({ context }: Sandbox): AudioClip {
  const start = HEADER.length * 4;
  const file = new DataView(new ArrayBuffer(start + SAMPLES));
  for (const [index, word] of HEADER.entries()) file.setUint32(index * 4, word);
  for (let at = 0; at < SAMPLES; at++) file.setInt8(start + at, AMPLITUDE * Math.sin((2 * Math.PI * at) / PERIOD));
  return context.getAudioClip(context.files.asset('beep.au'), new Uint8Array(file.buffer));
}
