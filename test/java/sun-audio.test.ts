import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { decodeSound } from '../../shims/host/sound/decode-sound.ts';
import { bundleEngine } from './support/engine.ts';
import { runApplet } from './support/run-applet.ts';

const CLASSES = unzipSync(readFileSync(new URL('applets/Player.jar', import.meta.url)));
const HEADER_BYTES = 24;

function auFile(encoding, rate, samples) {
  const header = Buffer.alloc(HEADER_BYTES + 8, 'note');
  for (const [index, word] of [0x2e736e64, header.length, samples.length, encoding, rate, 1].entries())
    header.writeUInt32BE(word, index * 4);
  return Uint8Array.from([...header, ...samples]);
}

let createEngine = null;
beforeAll(async () => {
  createEngine = await bundleEngine();
});

async function start(sound = auFile(1, 8012, [5, 6, 7, 8])) {
  const applet = runApplet(createEngine, { className: 'Player', files: { ...CLASSES, sound } });
  await applet.settle();
  return applet;
}

const samplesOf = ({ bytes }) => [...bytes.subarray(HEADER_BYTES)];
const heard = ({ sounds }) => sounds.map((sound) => `${sound.action} ${samplesOf(sound)}`);

test('plays the samples of a file, under its address', async () => {
  const applet = await start();
  await applet.call('playFile');
  expect(heard(applet)).toEqual(['play 5,6,7,8']);
  expect(applet.sounds[0].url).toBe('http://applets.test/sound');
  expect(decodeSound(applet.sounds[0].bytes)).toMatchObject({ rate: 8000, channels: [{ length: 4 }] });
});

test('passes on a file of another encoding whole', async () => {
  const file = auFile(3, 22_050, [1, 2, 3, 4]);
  const applet = await start(file);
  await applet.call('playFile');
  expect(applet.sounds.map(({ bytes }) => [...bytes])).toEqual([[...file]]);
});

test('turns down what is no sound', async () => {
  const applet = await start(Buffer.from('<html>'));
  expect(await applet.call('playFile')).toEqual(['sun.audio.InvalidAudioFormatException']);
});

test('plays a stream again only once it has been reset', async () => {
  const applet = await start();
  for (const method of ['playData', 'again', 'rewind']) await applet.call(method);
  expect(heard(applet)).toEqual(['play 1,2,3', 'stop 1,2,3', 'play 1,2,3']);
});

test('loops a continuous stream until it is stopped', async () => {
  const applet = await start();
  expect(await applet.call('loopFile')).toEqual(['4']);
  for (const method of ['again', 'silence', 'again']) await applet.call(method);
  expect(heard(applet)).toEqual(['loop 5,6,7,8', 'stop 5,6,7,8', 'loop 5,6,7,8']);
});

test('plays a sequence in its order', async () => {
  const applet = await start();
  await applet.call('playSequence');
  expect(heard(applet)).toEqual(['play 5,6,7,8,9']);
});

test.each(['synthesise', 'playPipe'])(
  '%s: takes an endless stream as fast as it sounds, and loses nothing',
  async (method) => {
    const applet = await start();
    await applet.call(method, 3000);
    const pieces = applet.sounds.splice(0);
    const samples = pieces.flatMap(samplesOf);
    expect(pieces.map(({ action }) => action).join()).toMatch(/^play(,follow)+$/);
    expect(samples.findIndex((sample, index) => sample !== index % 251)).toBe(-1);
    expect(samples.length / 8000).toBeCloseTo(3, 0);
    await applet.call('silence');
    expect(applet.sounds.at(-1).action).toBe('stop');
    expect(applet.faults).toEqual([]);
  },
);
