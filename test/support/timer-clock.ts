/** An applet's `clock.after` on the global timers, which `vi.useFakeTimers` can replace. */
export const timerClock = {
  after(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  },
};
