// Where addresses stand in tags and style sheets.
import type { Span } from './page-source.ts';
import { attributeOf, isHandler, type Tag, valueSpan } from './tags.ts';

/** An address and its place. Character references are replaced in `address`; other bytes are as in the source. */
export interface Reference extends Span {
  readonly address: string;
}

/** One way of writing addresses in a text. */
export interface Notation {
  /** Finds the text that leads up to each. */
  readonly lead: RegExp;
  /** Finds the first character after one. */
  readonly end: RegExp;
}

const ADDRESS_ATTRIBUTES =
  /^(?:href|xlink:href|src|lowsrc|dynsrc|action|formaction|background|data|poster|longdesc|cite|usemap)$/;

const WHOLE_VALUE: Notation = { lead: /^\s*/g, end: /$/g };
const IN_SOURCE_SET: Notation = { lead: /(?:^|,)\s*/g, end: /[\s,]|$/g };
const IN_REFRESH: Notation = { lead: /^[\s\d.]*[;,]?\s*(?:url\s*=\s*)?["']?/gi, end: /["']|$/g };
export const IN_STYLE: Notation = {
  lead: /\burl\(\s*(?:["']|&quot;|&#39;)?|@import\s*["']/gi,
  end: /["'()\r\n]|&quot;|&#39;|$/g,
};

/** How an attribute that is no script holds addresses, if it does. */
export function notationOf(tag: Tag, name: string): Notation | undefined {
  // Menus made of a <select> keep their addresses in its options.
  if (ADDRESS_ATTRIBUTES.test(name) || (name === 'value' && tag.name === 'option')) return WHOLE_VALUE;
  if (name === 'style') return IN_STYLE;
  if (name === 'srcset') return IN_SOURCE_SET;
  const isRefresh = name === 'content' && attributeOf(tag, 'http-equiv')?.trim().toLowerCase() === 'refresh';
  return isRefresh ? IN_REFRESH : undefined;
}

export function referencesIn(source: string, span: Span, notation: Notation): Reference[] {
  const text = source.slice(span.start, span.end);
  const end = new RegExp(notation.end);
  const references: Reference[] = [];
  for (const { index, 0: lead } of text.matchAll(notation.lead)) {
    if (index < end.lastIndex) continue;
    const start = index + lead.length;
    end.lastIndex = start;
    const stop = end.exec(text)?.index ?? text.length;
    end.lastIndex = stop;
    const written = text.slice(start, stop).trimEnd();
    const place = { start: span.start + start, end: span.start + start + written.length };
    if (written) references.push({ ...place, address: written.replaceAll('&amp;', '&') });
  }
  return references;
}

export function referencesOf(source: string, tag: Tag): Reference[] {
  return tag.attributes.flatMap((attribute) => {
    const notation = isHandler(attribute) ? undefined : notationOf(tag, attribute.name);
    const span = notation && valueSpan(source, tag, attribute.name);
    if (!notation || !span) return [];
    const found = referencesIn(source, span, notation);
    return notation === WHOLE_VALUE ? found.map((place) => ({ ...place, address: attribute.value.trim() })) : found;
  });
}
