// Where Applet, Toolkit and Component get their images.
import { Eventual } from '../../../jvm/threads/blocking.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { DRAWABLE, ImageFlag, type ImageObserver } from '../../awt/image/image-observer.ts';
import type { ImageProducer } from '../../awt/image/image-producer.ts';
import type { Image } from '../../awt/image.ts';
import { currentSandbox } from '../sandbox.ts';
import { FileImage } from './file-image.ts';
import { LoadingImage } from './loading-image.ts';
import { ProducedImage } from './produced-image.ts';

/** Weakly held, since an applet that follows a camera makes up a new address for each frame. */
function imagesByAddress(): Map<string, WeakRef<Image>> {
  return new Map();
}

/** An image that no one else has. Nothing is read until it is asked about. */
export function newImageAt(url: URL): Image {
  const sandbox = currentSandbox();
  const isOwn = url.origin === sandbox.context.getCodeBase().origin;
  return new FileImage(isOwn ? url.pathname : url.href, () => currentSandbox().fetch(url));
}

/** An applet has one image for each address. */
export function imageAt(url: URL): Image {
  const images = currentSandbox().local(imagesByAddress);
  const known = images.get(url.href)?.deref();
  if (known) return known;
  const image = newImageAt(url);
  images.set(url.href, new WeakRef(image));
  return image;
}

/** It takes the bytes as its own. */
export function imageFromBytes(bytes: Uint8Array): Image {
  return new FileImage('An image that the applet made from bytes', () =>
    Eventual.of({ found: true, bytes, headers: new Map() }),
  );
}

export function imageFromProducer(producer: ImageProducer): Image {
  return new ProducedImage(producer);
}

/** Starts it loading; true if it can be drawn. Images are scaled as they are drawn, so there is no size to prepare. */
export function* prepareImage(image: Image | null, observer: ImageObserver | null): Blocking<boolean> {
  if (!(image instanceof LoadingImage)) return true;
  yield* image._load(observer);
  return (image._flags & DRAWABLE) !== 0;
}

/** The ImageObserver flags of what is known. It does not start the loading. */
export function checkImage(image: Image | null, observer: ImageObserver | null): int {
  if (image instanceof LoadingImage) image._observe(observer);
  return image?._flags ?? ImageFlag.AllBits;
}
