import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Playback } from '../../../shims/ports/animator/playback.ts';
import { timerClock } from '../../support/timer-clock.ts';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

function setUp(pauses, repeat) {
  const heard = [];
  const note = (what) => () => heard.push(`${Date.now()} ${what}`);
  const frames = pauses.map((pause, place) => ({ pause, sound: { play: note(place + 1) } }));
  const soundtrack = { loop: note('loop'), stop: note('stop') };
  const playback = new Playback({ frames, repeat, soundtrack, clock: timerClock, onChange() {} });
  playback.play();
  return { playback, heard, frames };
}

// The orders expected here are those in which version 1.10 used its sounds.

test('after a pause it goes on at once with the next frame', () => {
  const { playback, heard } = setUp([100, 300, 100], true);
  vi.advanceTimersByTime(150);
  playback.pause();
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(850);
  playback.play();
  playback.play();
  vi.advanceTimersByTime(100);
  expect(heard).toEqual(['0 loop', '0 1', '100 2', '150 stop', '1000 loop', '1000 3', '1100 1']);
});

test('a one-shot stays on its last frame, and plays again from the first', () => {
  const { playback, heard, frames } = setUp([100, 100], false);
  vi.advanceTimersByTime(1000);
  expect(playback.frame).toBe(frames[1]);
  expect(vi.getTimerCount()).toBe(0);
  playback.play();
  expect(heard).toEqual(['0 loop', '0 1', '100 2', '200 stop', '1000 loop', '1000 1']);
});

test('a single frame is silent and needs no timer', () => {
  expect(setUp([100], true).heard).toEqual(['0 loop', '0 stop']);
  expect(vi.getTimerCount()).toBe(0);
});
