import type { Blocking } from '../../jvm/values.ts';
import type { Serializable } from '../io/serializable.ts';
import { ObjectArray } from '../lang/arrays.ts';
import { JavaObject } from '../lang/object.ts';
import { currentImageWork } from '../rebrew/paint/image-work.ts';
import { checkImage, prepareImage } from '../rebrew/paint/images.ts';
import type { Component } from './component.ts';
import { DRAWABLE, ImageFlag } from './image/image-observer.ts';
import type { Image } from './image.ts';

interface Entry {
  readonly image: Image | null;
  readonly id: int;
  readonly width: int;
  readonly height: int;
  /** The tracker has asked for it to load. */
  started: boolean;
}

function statusOf({ image, started }: Entry): int {
  const flags = checkImage(image, null);
  if (flags & ImageFlag.Error) return MediaTracker.ERRORED;
  if (flags & DRAWABLE) return MediaTracker.COMPLETE;
  if (!started) return 0;
  return image?._started ? MediaTracker.LOADING : MediaTracker.ABORTED;
}

function combinedStatus(entries: readonly Entry[]): int {
  return entries.reduce((status, entry) => status | statusOf(entry), 0);
}

function areDone(entries: readonly Entry[]): boolean {
  return entries.every((entry) => statusOf(entry) > MediaTracker.LOADING);
}

function failures(entries: readonly Entry[]): ObjectArray | null {
  const images = entries.filter((entry) => statusOf(entry) === MediaTracker.ERRORED).map(({ image }) => image);
  return images.length > 0 ? ObjectArray.of<JavaObject>(JavaObject, images) : null;
}

/** Starts them loading if `load` is set: anew, for those that were flushed. */
function* prepared(entries: readonly Entry[], load: boolean): Blocking<readonly Entry[]> {
  for (const entry of load ? entries : []) {
    entry.started = true;
    yield* prepareImage(entry.image, null);
  }
  return entries;
}

/** A time of 0 has no limit. */
function* waitFor(entries: readonly Entry[], milliseconds: long): Blocking<boolean> {
  yield* prepared(entries, true);
  yield* currentImageWork().until(() => areDone(entries), { timeout: Number(milliseconds) || Infinity });
  return combinedStatus(entries) === MediaTracker.COMPLETE;
}

/** It reads each image's state when it is asked, and so observes none: an animation that it tracks costs nothing. */
export class MediaTracker extends JavaObject implements Serializable {
  static readonly LOADING = 1;
  static readonly ABORTED = 2;
  static readonly ERRORED = 4;
  static readonly COMPLETE = 8;

  /** By id, and then in the order of adding. */
  private entries: Entry[] = [];

  MediaTracker(_component: Component | null): this {
    return this;
  }

  addImage(image: Image | null, id: int): void {
    this.addImage$scaled(image, id, -1, -1);
  }

  addImage$scaled(image: Image | null, id: int, width: int, height: int): void {
    const place = this.entries.findLastIndex((entry) => entry.id <= id) + 1;
    this.entries.splice(place, 0, { image, id, width, height, started: false });
  }

  removeImage(image: Image | null, id?: int): void {
    this.remove((entry) => entry.image === image && entry.id === (id ?? entry.id));
  }

  removeImage$scaled(image: Image | null, id: int, width: int, height: int): void {
    this.remove(
      (entry) => entry.image === image && entry.id === id && entry.width === width && entry.height === height,
    );
  }

  private remove(matches: (entry: Entry) => boolean): void {
    this.entries = this.entries.filter((entry) => !matches(entry));
  }

  private withId(id: int): readonly Entry[] {
    return this.entries.filter((entry) => entry.id === id);
  }

  *checkAll(load: boolean = false): Blocking<boolean> {
    return areDone(yield* prepared(this.entries, load));
  }

  *checkID(id: int, load: boolean = false): Blocking<boolean> {
    return areDone(yield* prepared(this.withId(id), load));
  }

  *statusAll(load: boolean): Blocking<int> {
    return combinedStatus(yield* prepared(this.entries, load));
  }

  *statusID(id: int, load: boolean): Blocking<int> {
    return combinedStatus(yield* prepared(this.withId(id), load));
  }

  isErrorAny(): boolean {
    return failures(this.entries) !== null;
  }

  isErrorID(id: int): boolean {
    return failures(this.withId(id)) !== null;
  }

  getErrorsAny(): ObjectArray | null {
    return failures(this.entries);
  }

  getErrorsID(id: int): ObjectArray | null {
    return failures(this.withId(id));
  }

  *waitForAll(): Blocking {
    yield* this.waitForAll$within(0n);
  }

  waitForAll$within(milliseconds: long): Blocking<boolean> {
    return waitFor([...this.entries], milliseconds);
  }

  *waitForID(id: int): Blocking {
    yield* this.waitForID$within(id, 0n);
  }

  waitForID$within(id: int, milliseconds: long): Blocking<boolean> {
    return waitFor(this.withId(id), milliseconds);
  }
}
