import { setImmediate } from 'node:timers/promises';

const START = Date.UTC(1997, 1, 19, 12);
const FRAME_MS = 16;

/** A clock on which waiting costs no real time. Each look at it takes `tick` ms, so busy threads are pre-empted alike in every run. */
export function createVirtualClock(tick = 0.25) {
  let time = 0;
  const timers = new Set();
  const after = (milliseconds, callback) => {
    const timer = { at: time + milliseconds, callback };
    timers.add(timer);
    return () => timers.delete(timer);
  };
  const now = () => {
    time += tick;
    return time;
  };
  return {
    now,
    date: () => START + now(),
    after,
    nextFrame: (callback) => after(FRAME_MS - (time % FRAME_MS), callback),

    /** Fires timers in their order until `done` holds; false if it does not within `limit` ms, or nothing is left to fire. */
    async runUntil(done, limit = 600_000) {
      const deadline = time + limit;
      for (await setImmediate(); !done(); await setImmediate()) {
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next || Math.max(next.at, time) > deadline) return false;
        timers.delete(next);
        time = Math.max(time, next.at);
        next.callback();
      }
      return true;
    },
  };
}
