export const SLIDE_LIMIT = 10_000;
export const CHARACTER_LIMIT = 2_000_000;

export interface Slide {
  /** Where its tag stands in the data. */
  readonly line: number;
  readonly picture: string | undefined;
  /** Two digits: the picture's place, then the text's alignment. */
  readonly layout: number | undefined;
  readonly caption: string;
  readonly link: string | undefined;
  readonly target: string | undefined;
  readonly ident: string;
  /** Line ends in it part paragraphs. */
  readonly text: string;
}

export interface Mistake {
  readonly line: number;
  readonly cause: string;
}

export interface Syntax {
  readonly open: string;
  readonly close: string;
  /** What starts a new paragraph, if anything does. */
  readonly paragraph: string | undefined;
}

export type ParsedSlides =
  | { readonly slides: readonly Slide[]; readonly mistakes: readonly Mistake[] }
  /** The data is past a limit. */
  | { readonly refusal: string };

/** A tag, with all that follows it up to the next one. */
interface Section {
  readonly line: number;
  readonly closing: boolean;
  readonly rest: string;
}

export function parseLayout(text: string): number | undefined {
  return /^[1-3][0-2]$/.test(text) ? Number(text) : undefined;
}

const squeeze = (text: string): string => text.replace(/[\t\n\r ]+/g, ' ').trim();

/** A slot that holds fewer than two characters is empty, so that `*` can keep its place. */
const slot = (text = ''): string | undefined => (text.trim().length < 2 ? undefined : text.trim());

function splitSections(data: string, open: string): Section[] {
  const opener = open.replace(/\W/g, '\\$&');
  const [preamble = '', ...parts] = data.split(new RegExp(`${opener} ?(/?)show\\b`, 'i'));
  const sections: Section[] = [];
  let line = preamble.split('\n').length;
  for (let at = 0; at < parts.length; at += 2) {
    const rest = parts[at + 1] ?? '';
    sections.push({ line, closing: parts[at] === '/', rest });
    line += rest.split('\n').length - 1;
  }
  return sections;
}

/** Splits at the last comma, if what follows it fits; names and addresses may hold commas of their own. */
function splitSuffix(field: string, suffix: RegExp): [string, string | undefined] {
  const comma = field.lastIndexOf(',');
  const tail = field.slice(comma + 1).trim();
  return comma >= 0 && suffix.test(tail) ? [field.slice(0, comma), tail || undefined] : [field, undefined];
}

function readText(body: string, paragraph: string | undefined): string {
  return (paragraph ? body.split(paragraph) : [body]).map(squeeze).filter(Boolean).join('\n\n');
}

function readSlide({ line, rest }: Section, syntax: Syntax, complain: (cause: string) => void): Slide {
  let end = rest.indexOf(syntax.close);
  if (end < 0) {
    complain(`the SHOW tag has no closing "${syntax.close}"`);
    end = `${rest}\n`.indexOf('\n');
  }
  const [first = '', caption, third = '', ident] = squeeze(rest.slice(0, end)).replace(/^=/, '').split('|');
  const [picture, digits] = splitSuffix(first, /^[^./\\]*$/);
  const [link, target] = splitSuffix(third, /^[\w -]*$/);
  const layout = digits === undefined ? undefined : parseLayout(digits);
  if (digits !== undefined && layout === undefined) complain(`"${digits}" is no layout; those are 10-12, 20-22, 30-32`);
  return {
    line,
    picture: slot(picture),
    layout,
    caption: slot(caption) ?? '',
    link: slot(link),
    target,
    ident: slot(ident) ?? '',
    text: readText(rest.slice(end + 1), syntax.paragraph),
  };
}

/** Reads every SHOW that it can. Text outside them is ignored. */
export function parseSlides(data: string, syntax: Syntax): ParsedSlides {
  if (data.length > CHARACTER_LIMIT) return { refusal: `it is longer than ${CHARACTER_LIMIT} characters` };
  const sections = splitSections(data, syntax.open);
  const slides: Slide[] = [];
  const mistakes: Mistake[] = [];
  for (const [index, section] of sections.entries()) {
    const complain = (cause: string): void => void mistakes.push({ line: section.line, cause });
    if (section.closing) {
      if (sections[index - 1]?.closing !== false) complain('this /SHOW closes nothing');
      continue;
    }
    if (slides.length === SLIDE_LIMIT) return { refusal: `it has more than ${SLIDE_LIMIT} slides` };
    slides.push(readSlide(section, syntax, complain));
    if (!sections[index + 1]?.closing) complain('this SHOW has no /SHOW');
  }
  return { slides, mistakes };
}
