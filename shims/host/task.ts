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
  /** Finishes the task before returning. From within the task, it does nothing. */
  hurry(): void;
}

export function runTask<T>(task: Task<T>): RunningTask<T> {
  let waitingFor: Step<unknown> | undefined;
  let hurry = (): void => {};
  const result = new Promise<T>((resolve, reject) => {
    const advance = (resume: () => IteratorResult<Step<unknown>, T>, blocking: boolean): void => {
      waitingFor = undefined;
      try {
        let next = resume();
        while (blocking && !next.done) next = task.next(next.value.now());
        if (next.done) resolve(next.value);
        else wait(next.value);
      } catch (error) {
        reject(error);
      }
    };
    const wait = (step: Step<unknown>): void => {
      waitingFor = step;
      step.later().then(
        (value) => waitingFor === step && advance(() => task.next(value), false),
        (error) => waitingFor === step && reject(error),
      );
    };
    hurry = () => {
      const step = waitingFor;
      if (step) advance(() => task.next(step.now()), true);
    };
    advance(() => task.next(), false);
  });
  return { result, hurry };
}
