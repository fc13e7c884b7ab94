import { isToolkitAddress } from '../../shims/embedding/toolkit-address.ts';
import { escapeAttribute } from './markup.ts';
import type { Script } from './page-outline.ts';
import type { Splice } from './page-source.ts';
import { attributeOf, attributeSpan } from './tags.ts';

/** An address in a string literal or a written attribute, with the `+` and quote of a literal that is joined on. */
const ADDRESS_IN_SCRIPT = /(\+\s{0,20}(["'])|["']|\bsrc=)([\w:./~%-]{1,300})/gi;
const HOST_AFTER_SCHEME = /^(:?\/\/)?(?:www\.)?java\.com\//i;

function inTag({ tag }: Script, ours: string): Splice[] {
  const source = attributeSpan(tag, 'src');
  if (!source || !isToolkitAddress(attributeOf(tag, 'src') ?? '')) return [];
  // The hash is that of Oracle's file.
  const integrity = attributeSpan(tag, 'integrity');
  return [{ ...source, text: `src="${escapeAttribute(ours)}"` }, ...(integrity ? [{ ...integrity, text: '' }] : [])];
}

function inCode(source: string, { content }: Script, ours: string): Splice[] {
  const code = source.slice(content.start, content.end);
  if (!/deployJava/i.test(code)) return [];
  return [...code.matchAll(ADDRESS_IN_SCRIPT)].flatMap(({ index, 1: lead = '', 2: joinedBy, 3: address = '' }) => {
    if (!isToolkitAddress(address)) return [];
    const start = content.start + index + lead.length;
    const span = { start, end: start + address.length };
    if (!joinedBy || /^https?:/i.test(address)) return [{ ...span, text: ours }];
    // The scheme is worked out by the script: `location.protocol + '//java.com/js/deployJava.js'`.
    const remote = ours.startsWith('/') && HOST_AFTER_SCHEME.exec(address);
    return remote ? [{ ...span, text: `${remote[1] ?? ''}${joinedBy}+location.host+${joinedBy}${ours}` }] : [];
  });
}

/** The splices that make a page load our Deployment Toolkit: from its script tags, and from those that it writes. */
export function toolkitSplices(
  source: string,
  scripts: readonly Script[],
  ours: string,
): { tags: Splice[]; written: Splice[] } {
  return {
    tags: scripts.flatMap((script) => inTag(script, ours)),
    written: scripts.flatMap((script) => inCode(source, script, ours)),
  };
}
