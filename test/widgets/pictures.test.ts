import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MovingPicture } from '../../shims/widgets/moving-picture.ts';
import { PictureQueue } from '../../shims/widgets/picture-queue.ts';
import { timerClock } from '../support/timer-clock.ts';

describe('a moving picture', () => {
  function play(pixmaps, plays) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const seen = [];
    const moving = new MovingPicture(timerClock, () => seen.push(moving.pixmap));
    moving.show({ frames: pixmaps.map((pixmap) => ({ pixmap, delay: 100 })), plays });
    moving.setRunning(true);
    vi.advanceTimersByTime(500);
    return { moving, seen: seen.join('') };
  }

  test.each([
    [['a'], Infinity, '', 0],
    [['a', 'b'], 2, 'bab', 0],
    [['a', 'b'], Infinity, 'babab', 1],
  ])('%o played %d times', (pixmaps, plays, frames, timers) => {
    expect(play(pixmaps, plays).seen).toBe(frames);
    expect(vi.getTimerCount()).toBe(timers);
  });

  test('has no timer while it is stopped', () => {
    play(['a', 'b'], Infinity).moving.setRunning(false);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('a picture queue', () => {
  function setUp(count, pixels) {
    const asked = [];
    const urls = Array.from({ length: count }, (_, index) => new URL(`http://localhost/${index}`));
    const getImage = async (url) => {
      asked.push(url.pathname.slice(1));
      return { pixels: { length: pixels }, frames: [{}] };
    };
    return { asked, urls, queue: new PictureQueue({ getImage }, urls) };
  }

  test('halts, still gives what is wanted, and goes on without asking twice', async () => {
    const { asked, urls, queue } = setUp(4, 1);
    const round = queue.preload();
    expect(queue.progress).toBe(0);
    queue.halt();
    await round;
    await queue.load(urls[2]);
    expect(asked.join('')).toBe('02');
    await queue.preload();
    expect(asked.join('')).toBe('0213');
    expect(queue.progress).toBeUndefined();
  });

  test('keeps within its memory by loading less ahead and dropping the oldest', async () => {
    const { asked, urls, queue } = setUp(6, 2 ** 23);
    await queue.preload();
    expect(asked.join('')).toBe('012');
    for (const index of [3, 4, 1, 0]) await queue.load(urls[index]);
    expect(asked.join('')).toBe('012340');
  });
});
