import type { Port } from '../../host/api/port.ts';
import { dataAddress, HermitSlideShow } from './slideshow.ts';

export default {
  dataFile: dataAddress,
  create: (context, file) => new HermitSlideShow(context, file),
} satisfies Port;
