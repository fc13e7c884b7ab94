import type { AppletContext } from '../../host/api/context.ts';
import type { FaultCode } from '../../host/api/faults.ts';
import type { Card } from './deck.ts';
import { type Mistake, parseSlides, type Syntax } from './slides.ts';

const MISTAKES_REPORTED = 20;

export interface Data {
  /** For messages. */
  readonly name: string;
  readonly text: string;
}

/** Why there is nothing to show. */
export interface Failure {
  readonly code: FaultCode;
  readonly message: string;
}

function reportMistakes(context: AppletContext, name: string, mistakes: readonly Mistake[]): void {
  const [first, ...others] = mistakes
    .slice(0, MISTAKES_REPORTED)
    .map(({ line, cause }) => `${name}, line ${line}: ${cause}.`);
  if (first) context.warn('BAD_DATA', first);
  for (const message of others) context.report('BAD_DATA', message);
}

/** The slides of some data, with addresses counted from the page. Mistakes in it are reported. */
export function readCards(context: AppletContext, { name, text }: Data, syntax: Syntax): Card[] | Failure {
  const parsed = parseSlides(text, syntax);
  if ('refusal' in parsed) return { code: 'LIMIT_EXCEEDED', message: `${name} was not read: ${parsed.refusal}.` };
  if (parsed.slides.length === 0) {
    return { code: 'BAD_DATA', message: `${name}, line 1: there is no ${syntax.open}SHOW${syntax.close} tag.` };
  }
  const mistakes = [...parsed.mistakes];
  const resolve = (reference: string | undefined, line: number): URL | undefined => {
    const url = reference ? context.resolve(reference, context.getDocumentBase()) : undefined;
    if (reference && !url) mistakes.push({ line, cause: `"${reference}" is no address` });
    return url;
  };
  const cards = parsed.slides.map((slide) => ({
    ...slide,
    pictureUrl: resolve(slide.picture, slide.line),
    // As in the same author's Site Explorer, a link may leave out "http://".
    linkUrl: resolve(slide.link?.replace(/^www\.(?=[^./]+\.)/i, 'http://$&'), slide.line),
  }));
  reportMistakes(context, name, mistakes);
  return cards;
}
