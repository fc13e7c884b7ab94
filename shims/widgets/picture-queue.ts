import type { Picture } from '../graphics/types.ts';
import type { AppletContext } from '../host/api/context.ts';

/** Decoded pictures are kept up to this many pixels (128 MB); past that, the oldest are dropped and fetched again. */
const PIXEL_BUDGET = 2 ** 25;
/** Loading ahead stops short of the budget, so that it never pushes out a picture that was not yet seen. */
const PRELOAD_SHARE = 0.5;

const pixelsIn = (picture: Picture): number => picture.pixels.length * picture.frames.length;

/** The pictures of a slide show: loaded ahead one after another, or at once when one is wanted. */
export class PictureQueue {
  readonly #context: Pick<AppletContext, 'getImage'>;
  readonly #urls: readonly URL[];
  readonly #onProgress: (() => void) | undefined;
  readonly #requests = new Map<string, Promise<Picture | undefined>>();
  readonly #sizes = new Map<string, number>();
  #pixels = 0;
  #done = 0;
  /** Stands for the round of loading ahead that is under way. */
  #round: symbol | undefined;

  constructor(context: Pick<AppletContext, 'getImage'>, urls: readonly URL[], onProgress?: () => void) {
    this.#context = context;
    this.#urls = urls;
    this.#onProgress = onProgress;
  }

  /** From 0 to 1 while it is loading ahead; else undefined. */
  get progress(): number | undefined {
    return this.#round && this.#done / this.#urls.length;
  }

  /** Undefined for a lost picture, which is reported once. */
  load(url: URL): Promise<Picture | undefined> {
    const request = this.#requests.get(url.href) ?? this.#fetch(url);
    this.#requests.set(url.href, request);
    return request;
  }

  /** Goes on from where it was halted. */
  async preload(): Promise<void> {
    const round = Symbol();
    this.#round = round;
    for (const url of this.#urls.slice(this.#done)) {
      if (this.#pixels > PIXEL_BUDGET * PRELOAD_SHARE) break;
      this.#onProgress?.();
      await this.load(url);
      if (this.#round !== round) return;
      this.#done++;
    }
    this.halt();
  }

  halt(): void {
    this.#round = undefined;
    this.#onProgress?.();
  }

  async #fetch(url: URL): Promise<Picture | undefined> {
    const picture = await this.#context.getImage(url);
    if (!picture) return undefined;
    this.#pixels += pixelsIn(picture);
    for (const [address, size] of this.#sizes) {
      if (this.#pixels <= PIXEL_BUDGET) break;
      this.#pixels -= size;
      this.#sizes.delete(address);
      this.#requests.delete(address);
    }
    this.#sizes.set(url.href, pixelsIn(picture));
    return picture;
  }
}
