import { bodyWithDigest, type Capture, type CaptureIndex, capturesBelow, capturesOf } from './capture-index.ts';
import type { RecordFile } from './record-file.ts';

export interface IndexedFile {
  readonly file: RecordFile;
  readonly index: CaptureIndex;
}

export interface HeldCapture extends Capture {
  readonly file: RecordFile;
}

/** The captures of several files as one. A revisit in one file may repeat a body in another. */
export class Collection {
  readonly #all: readonly IndexedFile[];
  readonly #byHost = new Map<string, IndexedFile[]>();

  constructor(files: readonly IndexedFile[]) {
    this.#all = files;
    for (const indexed of files) {
      for (const { host } of indexed.index.summary.sites) {
        if (!this.#byHost.get(host)?.push(indexed)) this.#byHost.set(host, [indexed]);
      }
    }
  }

  of(key: string): HeldCapture[] {
    return this.#filesWith(key).flatMap(({ file, index }) =>
      capturesOf(index, key).map((found) => ({ file, ...found })),
    );
  }

  /** File by file, so not in order. */
  *below(prefix: string): Generator<Capture> {
    for (const { index } of this.#filesWith(prefix)) yield* capturesBelow(index, prefix);
  }

  /** The first capture whose key starts with `prefix` and is not less than `from`. */
  next(prefix: string, from = prefix): Capture | undefined {
    let least: Capture | undefined;
    for (const { index } of this.#filesWith(prefix)) {
      const [first] = capturesBelow(index, prefix, from);
      if (first && (!least || first.key < least.key)) least = first;
    }
    return least;
  }

  withDigest(digest: string): HeldCapture | undefined {
    for (const { file, index } of this.#all) {
      const found = bodyWithDigest(index, digest);
      if (found) return { file, ...found };
    }
    return undefined;
  }

  #filesWith(key: string): readonly IndexedFile[] {
    return this.#byHost.get(key.slice(0, key.indexOf('/'))) ?? [];
  }
}
