import { parse } from 'parse5';
import { readEmbedding } from '../../shims/embedding/read-embedding.ts';
import { rewritePage } from '../../src/rewrite/rewrite-page.ts';

export const SETTINGS = { engine: 'auto', origins: [], root: '/' };

/** A parse5 element as the host would see the DOM's. */
export function tagNodeOf({ tagName, attrs, childNodes }) {
  const children = childNodes.filter((child) => child.tagName).map(tagNodeOf);
  return { name: tagName, attributes: new Map(attrs.map(({ name, value }) => [name, value])), children };
}

/** The outermost applets in a tree that parse5's full tree builder made. */
export function embeddingsUnder(node) {
  return (node.childNodes ?? []).flatMap(
    (child) => (child.tagName && readEmbedding(tagNodeOf(child))) || embeddingsUnder(child),
  );
}

export function embeddingOf(markup) {
  return embeddingsUnder(parse(markup))[0];
}

export function rewriteBytes(bytes, { charset = undefined, ...settings } = {}) {
  return rewritePage(bytes, { assets: '/_rebrew/', settings: { ...SETTINGS, ...settings }, charset });
}

/** A rewritten page as text, with each of Rebrew's script tags shortened to `[its file]`. */
export function rewritten(markup, settings = {}) {
  return Buffer.from(rewriteBytes(Buffer.from(markup, 'latin1'), settings).bytes)
    .toString('latin1')
    .replace(/<script src="\/_rebrew\/([\w/-]+)\.js"[^>]*><\/script>/g, '[$1]');
}
