import type { Blocking } from '../../../jvm/values.ts';
import { JavaObject } from '../../lang/object.ts';
import type { ImageConsumer } from './image-consumer.ts';
import type { ImageFilter } from './image-filter.ts';
import type { ImageProducer } from './image-producer.ts';

export class FilteredImageSource extends JavaObject implements ImageProducer {
  declare _source: ImageProducer;
  declare private filter: ImageFilter;
  /** Each consumer has its own copy of the filter. */
  private readonly instances = new Map<ImageConsumer | null, ImageFilter>();

  FilteredImageSource(source: ImageProducer, filter: ImageFilter): this {
    this._source = source;
    this.filter = filter;
    return this;
  }

  private instanceFor(consumer: ImageConsumer): ImageFilter {
    const instance = this.instances.get(consumer) ?? this.filter.getFilterInstance(consumer);
    this.instances.set(consumer, instance);
    return instance;
  }

  *addConsumer(consumer: ImageConsumer): Blocking {
    if (!this.instances.has(consumer)) yield* this._source.addConsumer(this.instanceFor(consumer));
  }

  isConsumer(consumer: ImageConsumer | null): boolean {
    return this.instances.has(consumer);
  }

  removeConsumer(consumer: ImageConsumer | null): void {
    const instance = this.instances.get(consumer);
    this.instances.delete(consumer);
    if (instance) this._source.removeConsumer(instance);
  }

  startProduction(consumer: ImageConsumer): Blocking {
    return this._source.startProduction(this.instanceFor(consumer));
  }

  *requestTopDownLeftRightResend(consumer: ImageConsumer): Blocking {
    const instance = this.instances.get(consumer);
    if (instance) yield* instance.resendTopDownLeftRight(this._source);
  }
}
