import type { Pixmap } from '../../../graphics/types.ts';
import type { Cancel, FileResult } from '../../../host/api/context.ts';
import { type Eventual, finished } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { ImageFlag, type ImageObserver } from '../../awt/image/image-observer.ts';
import type { ImageProducer } from '../../awt/image/image-producer.ts';
import { currentImageWork } from './image-work.ts';
import { LoadingImage } from './loading-image.ts';
import { PictureFile } from './picture-file.ts';
import { FileSource } from './pixmap-sources.ts';

/** The image of a GIF, JPEG or other picture file. It draws the decoder's own pixels. */
export class FileImage extends LoadingImage {
  private file: PictureFile | undefined;
  private source: FileSource | undefined;
  /** There while an animation has a timer for its next frame. */
  private cancelFrame: Cancel | undefined;

  constructor(
    private readonly name: string,
    private readonly read: () => Eventual<FileResult>,
  ) {
    super();
  }

  private open(): PictureFile {
    this.file ??= new PictureFile(currentImageWork(), this.name, this.read());
    return this.file;
  }

  override getSource(): ImageProducer {
    this.source ??= new FileSource(() => this.open());
    return this.source;
  }

  override _start(): Blocking {
    const file = this.open();
    file.whenSettled(() => file === this.file && this.arrive(file));
    return finished();
  }

  private arrive({ picture }: PictureFile): void {
    if (!picture) {
      this._fail();
      return;
    }
    this._setSize(picture.width, picture.height);
    this._announce(ImageFlag.Properties);
    this._announce(ImageFlag.SomeBits);
    this.showFrame();
  }

  /** Announces the frame that is due, and sets a timer for the next only if someone will be told of it. */
  private showFrame(): void {
    const { file } = this;
    this.cancelFrame = undefined;
    if (!file?.picture) return;
    const { remaining } = file.showing(file.picture);
    this._announce(remaining === Infinity ? ImageFlag.AllBits : ImageFlag.FrameBits);
    if (this._isObserved) this.awaitFrame(remaining);
  }

  private awaitFrame(delay: number): void {
    const { clock } = this._work.sandbox.context;
    this.cancelFrame = clock.after(delay === Infinity ? 0 : Math.ceil(delay), () => this.showFrame());
  }

  override _observe(observer: ImageObserver | null): void {
    super._observe(observer);
    const { file } = this;
    const isPaused = this._flags & ImageFlag.FrameBits && !this.cancelFrame;
    if (isPaused && this._isObserved && file?.picture) this.awaitFrame(file.showing(file.picture).remaining);
  }

  override _pixels(): Pixmap | undefined {
    const { file } = this;
    if (!file?.picture) return undefined;
    return file.picture.frames.length > 1 ? file.showing(file.picture).pixmap : file.picture;
  }

  /** The file is read again, which is how applets follow a camera. */
  override _discard(): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
    this.file = undefined;
  }
}
