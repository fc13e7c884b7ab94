import type { Blocking } from '../../../jvm/values.ts';
import type { JavaObject } from '../../lang/object.ts';
import type { ImageConsumer } from './image-consumer.ts';

export interface ImageProducer extends JavaObject {
  addConsumer(consumer: ImageConsumer): Blocking;
  isConsumer(consumer: ImageConsumer | null): boolean;
  removeConsumer(consumer: ImageConsumer | null): void;
  startProduction(consumer: ImageConsumer): Blocking;
  requestTopDownLeftRightResend(consumer: ImageConsumer): Blocking;
}
