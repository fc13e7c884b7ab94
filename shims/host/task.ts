// An applet is prepared without blocking the page, unless a script calls it first and must have its answer at once.
// A task is that work written once, for both cases.

/** One wait, which can be done either way. */
export interface Step<T> {
  later(): Promise<T>;
  now(): T;
}

export type Task<T> = Generator<Step<unknown>, T, unknown>;

export function* perform<T>(step: Step<T>): Task<T> {
  return (yield step) as T;
}

export interface RunningTask<T> {
  readonly result: Promise<T>;
  /** Finishes the task before returning. From within the task, it does nothing. If a step throws, it waits on. */
  hurry(): void;
}

export function runTask<T>(task: Task<T>): RunningTask<T> {
  let waitingFor: Step<unknown> | undefined;
  let advance = (_value: unknown): void => {};
  const result = new Promise<T>((resolve, reject) => {
    advance = (value) => {
      waitingFor = undefined;
      try {
        const next = task.next(value);
        if (next.done) return resolve(next.value);
        const step = next.value;
        waitingFor = step;
        // Not at once, so that a step which is hurried is not also started.
        Promise.resolve()
          .then(() => waitingFor === step && step.later())
          .then((outcome) => waitingFor === step && advance(outcome), reject);
      } catch (error) {
        reject(error);
      }
    };
  });
  advance(undefined);
  return {
    result,
    hurry() {
      for (let step = waitingFor; step; step = waitingFor) {
        const outcome = step.now();
        if (waitingFor === step) advance(outcome);
      }
    },
  };
}
