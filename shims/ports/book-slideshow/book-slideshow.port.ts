import type { Port } from '../../host/api/port.ts';
import { readSettings } from './settings.ts';
import { BookSlideShow } from './slideshow.ts';

const FONT_SIZE = 14;

export default {
  create(context) {
    let show: BookSlideShow | undefined;
    return {
      async init() {
        const settings = readSettings(context);
        show = settings && new BookSlideShow(context, settings, await context.fonts.load('Helvetica', 0, FONT_SIZE));
      },
      start: () => show?.start(),
      stop: () => show?.stop(),
    };
  },
} satisfies Port;
