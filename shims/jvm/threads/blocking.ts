// How TypeScript waits. A `Blocking` generator yields only while its thread unwinds, and is resumed like any frame.
import { cpu, currentThread } from '../cpu.ts';
import { machine } from '../machine.ts';
import { javaError, unsupported } from '../throwing.ts';
import type { Blocking, Callable, Reference, Value } from '../values.ts';
import { FREEZE_LIMIT_MS } from './scheduler.ts';
import type { Frame } from './thread.ts';

export class GeneratorFrame<T> implements Frame {
  constructor(
    private readonly work: Blocking<T>,
    private readonly convert: (result: T) => Value | undefined = () => undefined,
  ) {}

  resume(value?: Value): Value | undefined {
    return this.settle(this.work.next(value));
  }

  fail(error: Reference): Value | undefined {
    return this.settle(this.work.throw(error));
  }

  private settle(step: IteratorResult<void, T>): Value | undefined {
    if (step.done) return this.convert(step.value);
    currentThread().unwound.push(this);
    return undefined;
  }
}

/** Runs blocking work as bytecode runs a method: the caller must look at `cpu.unwinding`. */
export function drive<T>(work: Blocking<T>, convert?: (result: T) => Value | undefined): Value | undefined {
  return new GeneratorFrame(work, convert).resume();
}

/** The result of a method that is `Blocking` only for the sake of its overrides. */
export function* finished<T = void>(result?: T): Blocking<T> {
  yield* [];
  return result as T;
}

/** Calls a method, from blocking work. */
export function* call(code: Callable, receiver: Reference | null, args: Value[]): Blocking<Value | undefined> {
  const result = code.apply(receiver as Reference, args);
  return cpu.unwinding ? yield : result;
}

/**
 * Runs blocking work to its end from a plain function. The page is frozen meanwhile: files are read synchronously and
 * other threads run on top of this one, but no input, timer or promise of the page's arrives.
 */
export function pinned<T>(work: Blocking<T>): T {
  const thread = currentThread();
  thread.pins++;
  try {
    return work.next().value as T;
  } finally {
    thread.pins--;
  }
}

export function isPinned(): boolean {
  return currentThread().pins > 0;
}

/** Blocks until the thread is woken, which may be for any reason. */
function* park(wakeAt: number, hurry: (() => void) | undefined): Blocking {
  const thread = currentThread();
  thread.state = 'blocked';
  thread.wakeAt = wakeAt;
  thread.hurry = hurry;
  if (thread.pins === 0) {
    cpu.unwinding = true;
    yield;
    return;
  }
  const woken = machine.scheduler.runUntil(thread, () => thread.state === 'runnable', FREEZE_LIMIT_MS);
  thread.wake();
  if (!woken) throw unsupported('InternalError', 'a long wait in a method that cannot be interrupted');
  const stop = thread.takePending();
  if (stop) throw stop;
}

/** Ends the thread's turn. */
export function* giveWay(): Blocking {
  if (isPinned()) {
    machine.scheduler.shareTurn();
    return;
  }
  cpu.unwinding = true;
  yield;
}

export interface WaitOptions {
  /** In milliseconds. */
  readonly timeout?: number;
  /** Whether Thread.interrupt ends the wait, with InterruptedException. */
  readonly interruptible?: boolean;
  /** Brings about the condition at once. It is called only if the page itself is waiting for this thread. */
  readonly hurry?: (() => void) | undefined;
}

/** Blocks until a condition holds, which is tested whenever the thread is woken. False if the time ran out. */
export function* parkUntil(condition: () => boolean, options: WaitOptions = {}): Blocking<boolean> {
  const { timeout = Infinity, interruptible = false, hurry } = options;
  const thread = currentThread();
  const deadline = timeout === Infinity ? Infinity : machine.scheduler.now() + timeout;
  while (!condition()) {
    if (interruptible && thread.interrupted) {
      thread.interrupted = false;
      throw javaError('InterruptedException');
    }
    if (deadline !== Infinity && machine.scheduler.now() >= deadline) return false;
    yield* park(deadline, hurry);
  }
  return true;
}

/** Something that threads wait for. `notify` may be called from anywhere, the page's own callbacks included. */
export class Signal {
  private readonly waiting = new Set<{ wake(): void }>();

  notify(): void {
    for (const thread of this.waiting) thread.wake();
  }

  /** Blocks until a condition holds, which is tested at each `notify`. False if the time ran out. */
  *until(condition: () => boolean, options?: WaitOptions): Blocking<boolean> {
    const thread = currentThread();
    this.waiting.add(thread);
    try {
      return yield* parkUntil(condition, options);
    } finally {
      this.waiting.delete(thread);
    }
  }
}

/** The result of a promise, for threads to wait for. `computeNow` gives it synchronously, should the page be waiting. */
export class Eventual<T> {
  private outcome: { readonly value: T } | { readonly error: unknown } | undefined;
  private readonly settled = new Signal();

  constructor(
    /** For code that is on no thread. */
    readonly promise: Promise<T>,
    private readonly computeNow?: () => T,
  ) {
    promise.then(
      (value) => this.settle({ value }),
      (error) => this.settle({ error }),
    );
  }

  static of<T>(value: T): Eventual<T> {
    const known = new Eventual<T>(Promise.resolve(value));
    known.settle({ value });
    return known;
  }

  private settle(outcome: NonNullable<Eventual<T>['outcome']>): void {
    this.outcome ??= outcome;
    this.settled.notify();
  }

  get isSettled(): boolean {
    return this.outcome !== undefined;
  }

  *get(): Blocking<T> {
    const { computeNow } = this;
    const hurry = computeNow && ((): void => this.settle({ value: computeNow() }));
    if (!this.outcome) yield* this.settled.until(() => this.isSettled, { hurry });
    const outcome = this.outcome as NonNullable<Eventual<T>['outcome']>;
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }
}
