import type { Blocking } from '../../jvm/values.ts';
import { JavaObject } from '../lang/object.ts';

export interface Observer extends JavaObject {
  update$observed(observable: Observable | null, argument: JavaObject | null): Blocking;
}

export class Observable extends JavaObject {
  /** The newest first, which is the order that they are told in. It is replaced, never changed. */
  private observers: readonly Observer[] = [];
  private changed = false;

  addObserver(observer: Observer): void {
    if (!this.observers.some((each) => observer.equals(each))) this.observers = [observer, ...this.observers];
  }

  deleteObserver(observer: Observer | null): void {
    this.observers = this.observers.filter((each) => !observer?.equals(each));
  }

  deleteObservers(): void {
    this.observers = [];
  }

  countObservers(): int {
    return this.observers.length;
  }

  *notifyObservers(): Blocking {
    yield* this.notifyObservers$with(null);
  }

  *notifyObservers$with(argument: JavaObject | null): Blocking {
    if (!this.changed) return;
    this.clearChanged();
    for (const observer of this.observers) yield* observer.update$observed(this, argument);
  }

  protected setChanged(): void {
    this.changed = true;
  }

  protected clearChanged(): void {
    this.changed = false;
  }

  hasChanged(): boolean {
    return this.changed;
  }
}
