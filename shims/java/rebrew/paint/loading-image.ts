import type { Pixmap, Rectangle } from '../../../graphics/types.ts';
import { isPinned, pinned } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import type { Graphics } from '../../awt/graphics.ts';
import { DRAWABLE, ImageFlag, type ImageObserver } from '../../awt/image/image-observer.ts';
import { Image } from '../../awt/image.ts';
import { IllegalAccessError } from '../../lang/errors.ts';
import type { JavaObject } from '../../lang/object.ts';
import { JavaString } from '../../lang/string.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import { currentImageWork, type ImageWork } from './image-work.ts';

const SIZE = ImageFlag.Width | ImageFlag.Height;
const FAILURE = ImageFlag.Error | ImageFlag.Abort;
/** After any of these there is no more to tell. */
const FINAL = ImageFlag.AllBits | FAILURE;
const NOWHERE: Rectangle = { x: -1, y: -1, width: -1, height: -1 };

/** A call of `imageUpdate` that is yet to be made. */
interface Notice {
  readonly observers: Set<ImageObserver>;
  readonly flags: int;
  area: Rectangle;
}

function union(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/**
 * An image that loads when it is first asked about. What it knows changes at once; its observers hear of that a moment
 * later, on another thread.
 */
export abstract class LoadingImage extends Image {
  override _flags: int = 0;
  _width: int = -1;
  _height: int = -1;
  _properties: Hashtable | null = null;
  override _started = false;
  /** That of the applet that last asked about it: applets share images through static fields. */
  _work: ImageWork = currentImageWork();
  private observers = new Set<ImageObserver>();
  private readonly notices: Notice[] = [];
  private telling = false;

  /** Starts loading. A producer may deliver all of it meanwhile. */
  abstract _start(): Blocking;
  /** Stops loading, and forgets the pixels. */
  abstract _discard(): void;
  abstract _pixels(): Pixmap | undefined;

  get _isObserved(): boolean {
    return this.observers.size > 0;
  }

  _observe(observer: ImageObserver | null): void {
    if (this._flags & ImageFlag.AllBits) return;
    this._work = currentImageWork();
    if (observer) this.observers.add(observer);
    if (this._flags & ImageFlag.Error) this.post(FAILURE, NOWHERE);
    // An applet may be spinning on this question where the page cannot bring the answer.
    else if (this._started && !(this._flags & DRAWABLE) && isPinned()) pinned(this._work.hurry());
  }

  *_load(observer: ImageObserver | null): Blocking {
    this._observe(observer);
    if (this._started) return;
    this._started = true;
    this._flags &= ~ImageFlag.Abort;
    yield* this._start();
  }

  private need(flags: int, observer: ImageObserver | null): void {
    if (this._flags & flags) return;
    if (this._started) this._observe(observer);
    else pinned(this._load(observer));
  }

  override getWidth(observer: ImageObserver | null): int {
    this.need(ImageFlag.Width, observer);
    return this._width;
  }

  override getHeight(observer: ImageObserver | null): int {
    this.need(ImageFlag.Height, observer);
    return this._height;
  }

  override getProperty(name: string, observer: ImageObserver | null): JavaObject | null {
    this.need(ImageFlag.Properties, observer);
    if (!(this._flags & ImageFlag.Properties)) return null;
    return this._properties?.get(new JavaString(name)) ?? Image.UndefinedProperty;
  }

  override getGraphics(): Graphics {
    throw new IllegalAccessError('getGraphics() only valid for images created with createImage(w, h)');
  }

  override _pixmap(observer: ImageObserver | null): Pixmap | undefined {
    // The observer is not told of pixels that come at once: they are drawn now, and it would only draw them again.
    if (!this._started) pinned(this._load(null));
    this._observe(observer);
    return this._flags & (DRAWABLE | ImageFlag.SomeBits) ? this._pixels() : undefined;
  }

  /** Its size stays known. */
  override flush(): void {
    if (this._started && !(this._flags & FINAL)) this.post(ImageFlag.Abort, NOWHERE);
    this._flags &= SIZE | ImageFlag.Properties;
    this._started = false;
    this._discard();
    this._work.progress.notify();
  }

  _setSize(width: int, height: int): void {
    if (width === this._width && height === this._height) return;
    this._width = width;
    this._height = height;
    this._announce(SIZE);
  }

  _fail(flags: int = FAILURE): void {
    this._announce(flags, NOWHERE);
    // A lost image is not also an aborted one, though its observers are told of both.
    if (flags & ImageFlag.Error) this._flags &= ~ImageFlag.Abort;
  }

  /** Records what has become known. It may be called from outside any thread. */
  _announce(flags: int, area?: Rectangle): void {
    this._flags |= flags;
    if (flags & ImageFlag.AllBits) this._flags &= ~(ImageFlag.SomeBits | ImageFlag.FrameBits);
    if (this._isObserved) this.post(flags, area ?? { x: 0, y: 0, width: this._width, height: this._height });
    if (flags !== ImageFlag.SomeBits) this._work.progress.notify();
  }

  /** Like notices merge, so that a producer cannot run away from a slow observer. */
  private post(flags: int, area: Rectangle): void {
    const { observers, notices } = this;
    if (observers.size === 0) return;
    const last = notices.at(-1);
    if (last?.flags === flags && last.observers === observers) last.area = union(last.area, area);
    else notices.push({ observers, flags, area });
    if (flags & FINAL) this.observers = new Set();
    if (!this.telling) this._work.run(this.tell());
    this.telling = true;
  }

  private *tell(): Blocking {
    try {
      for (let notice = this.notices.shift(); notice; notice = this.notices.shift()) {
        const { observers, flags, area } = notice;
        for (const observer of [...observers]) {
          const update = this.update(observer, flags, area);
          if (!(yield* this._work.guard(update))) observers.delete(observer);
        }
      }
    } finally {
      this.telling = false;
    }
  }

  private *update(observer: ImageObserver, flags: int, { x, y, width, height }: Rectangle): Blocking<boolean> {
    return yield* observer.imageUpdate(this, flags, x, y, width, height);
  }
}
