// Makes a document's references relative, and spells them as the files are.
import { posix } from 'node:path';
import { resolveReference } from '../../shims/embedding/addresses.ts';
import { escapePath } from '../../shims/embedding/name-table.ts';
import { withoutEscapes } from '../../shims/embedding/site-addresses.ts';
import { decodePage } from '../rewrite/charset.ts';
import { isJavaTag } from '../rewrite/old-links.ts';
import type { Span, Splice } from '../rewrite/page-source.ts';
import { IN_STYLE, type Reference, referencesIn, referencesOf } from '../rewrite/references.ts';
import { readTags, type Tag } from '../rewrite/tags.ts';
import { INDEX_PAGE } from './file-names.ts';

/** Stands for wherever the export will lie. No reference names it, so none that climbs out can come back in. */
const ANYWHERE = 'http://export.invalid/%00/';
/** Most values of an <option> are no addresses. */
const LOOKS_LIKE_ADDRESS = /\/|\.\w{2,5}(?:[?#]|$)/;

/** Where an address of the archive lies in the export. */
export interface Target {
  /** Where it would lie, if it is lost. */
  readonly file: string;
  readonly isLost: boolean;
}

/** A page or style sheet on its way into the export. */
export interface Moving {
  /** One character for each byte: see PageSource. */
  readonly text: string;
  readonly charset: string;
  /** As its own site served it. */
  readonly url: URL;
  readonly file: string;
  /** Undefined for an address outside the archive. */
  locate(url: URL): Promise<Target | undefined>;
  /** An address of the archive as its site served it, and as a path in the export, whether or not it has a file. */
  placeOf(url: URL): { url: URL; path: string } | undefined;
}

interface PageReference extends Reference {
  readonly tag?: string;
}

/** The way from a file's folder to a path. A path that ends in `/` is a folder. */
export function relativePath(from: string, to: string): string {
  const way = posix.relative(`/${from.replace(/[^/]*$/, '')}`, `/${to.replace(/[^/]*$/, '')}`);
  return escapePath((way && `${way}/`) + to.replace(/.*\//s, '')) || './';
}

/** A reference's bytes beyond ASCII are in the document's charset. */
function addressOf({ address, start, end }: Reference, { text, charset }: Moving): string {
  const hasBytes = !charset.startsWith('utf-16') && /[\x80-\xff]/.test(text.slice(start, end));
  return hasBytes ? decodePage(Buffer.from(address, 'latin1'), charset) : address;
}

/** Whether a browser finds the file by this address as it stands. Escapes beyond ASCII may not be UTF-8. */
function leadsTo(address: string, from: string, file: string): boolean {
  const base = ANYWHERE + escapePath(from);
  const reached = URL.canParse(address, base) ? new URL(address, base).href.replace(/[?#].*/s, '') : '';
  if (!reached.startsWith(ANYWHERE) || /%[89a-f]|%(?![\da-f]{2})/i.test(address)) return false;
  const path = withoutEscapes(reached.slice(ANYWHERE.length));
  return path === file || (/(?:^|\/)$/.test(path) && path + INDEX_PAGE === file);
}

/** Replaces the part before any query or fragment. */
function spliceOf({ start, end }: Span, source: string, text: string): Splice {
  const rest = source.slice(start, end).search(/\?|(?<!&)#/);
  return { start, end: rest < 0 ? end : start + rest, text };
}

/** The references count from `base` in the source, and from the path `from` in the export. */
async function relink(
  document: Moving,
  references: readonly PageReference[],
  base: URL,
  from: string,
): Promise<Splice[]> {
  const splices: Splice[] = [];
  for (const reference of references) {
    const address = addressOf(reference, document);
    if (address.startsWith('#') || (reference.tag === 'option' && !LOOKS_LIKE_ADDRESS.test(address))) continue;
    const url = resolveReference(address, base);
    const target = url && (await document.locate(url));
    if (!target || leadsTo(address, from, target.file) || (reference.tag === 'option' && target.isLost)) continue;
    splices.push(spliceOf(reference, document.text, relativePath(from, target.file)));
  }
  return splices;
}

export function relinkStylesheet(sheet: Moving): Promise<Splice[]> {
  const references = referencesIn(sheet.text, { start: 0, end: sheet.text.length }, IN_STYLE);
  return relink(sheet, references, sheet.url, sheet.file);
}

function referencesInPage(text: string): PageReference[] {
  const references: PageReference[] = [];
  const startTag = (tag: Tag): void => {
    // An applet checks its addresses against its licence, so they stay, and export.js finds their files.
    if (isJavaTag(tag)) return;
    for (const reference of referencesOf(text, tag)) references.push({ ...reference, tag: tag.name });
  };
  const rawText = ({ name }: Tag, content: Span): void => {
    for (const reference of name === 'style' ? referencesIn(text, content, IN_STYLE) : []) references.push(reference);
  };
  readTags(text, [{ startTag, rawText }]);
  return references;
}

/** Throws a NestingError for a page past the limit. */
export async function relinkPage(page: Moving): Promise<Splice[]> {
  const found = referencesInPage(page.text);
  const references = found.filter(({ tag }) => tag !== 'base');
  const stated = found.find(({ tag }) => tag === 'base');
  const base = stated && resolveReference(addressOf(stated, page), page.url);
  if (!stated || !base) return relink(page, references, page.url, page.file);
  const place = page.placeOf(base);
  // Under a base outside the archive, no relative address leads into the export.
  if (!place) return [];
  const splices = await relink(page, references, place.url, place.path);
  splices.push(spliceOf(stated, page.text, relativePath(page.file, place.path)));
  return splices.sort((a, b) => a.start - b.start);
}
