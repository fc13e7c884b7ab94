import { SLIDE_LIMIT, slideNames } from '../../embedding/book-slides.ts';
import type { AppletContext } from '../../host/api/context.ts';

/** The original has no default, and dies without a delay. This is the one in its book's example. */
const DEFAULT_DELAY = 5000;
const SHORTEST_DELAY = 10;

export interface Settings {
  readonly caption: string;
  readonly baseName: string;
  readonly slides: readonly URL[];
  readonly delay: number;
  readonly soundtrack: URL | undefined;
}

function parseCount(text: string): number | undefined {
  return /^\+?\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** Where the tag gives no slides to show, fails the applet and gives undefined. */
export function readSettings(context: AppletContext): Settings | undefined {
  const text = (name: string): string => context.getParameter(name)?.trim() ?? '';
  const mistake = (name: string, expected: string): string =>
    `The parameter ${name} is "${text(name)}", not ${expected}.`;
  const resolve = (name: string): URL | undefined => context.resolve(name, context.getDocumentBase());

  const count = parseCount(text('images')) ?? 0;
  if (count > SLIDE_LIMIT) {
    context.fail('LIMIT_EXCEEDED', mistake('images', `${SLIDE_LIMIT} or fewer`));
    return undefined;
  }
  const baseName = text('imagefile');
  const slides = slideNames(baseName, text('type'), count).flatMap((name) => resolve(name) ?? []);
  if (slides.length === 0) {
    context.fail('BAD_PARAMETER', count ? mistake('imagefile', 'a file name') : mistake('images', 'a count of slides'));
    return undefined;
  }

  const delay = parseCount(text('delay'));
  if (text('delay') && delay === undefined) context.report('BAD_PARAMETER', mistake('delay', 'in milliseconds'));
  const soundtrack = text('soundfile') ? resolve(text('soundfile')) : undefined;
  if (text('soundfile') && !soundtrack) context.report('BAD_PARAMETER', mistake('soundfile', 'a file name'));
  const caption = text('caption');
  return { caption, baseName, slides, soundtrack, delay: Math.max(SHORTEST_DELAY, delay ?? DEFAULT_DELAY) };
}
