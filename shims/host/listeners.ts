import type { Cancel } from './api/context.ts';

/** Runs an applet's code, and reports what it throws in place of passing it on. */
export type Guard = <T>(action: () => T) => T | undefined;

/** An applet's listeners for one kind of event. */
export class Listeners<Input> {
  readonly #all = new Set<(input: Input) => unknown>();
  readonly #guard: Guard;

  constructor(guard: Guard) {
    this.#guard = guard;
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  add(listener: (input: Input) => unknown): Cancel {
    this.#all.add(listener);
    return () => this.#all.delete(listener);
  }

  /** True if any of them used the event. */
  emit(input: Input): boolean {
    let used = false;
    for (const listener of [...this.#all]) used = this.#guard(() => listener(input)) === true || used;
    return used;
  }
}
