import { LOCAL_SCHEME } from '../../shims/embedding/museum-settings.ts';
import type { Span } from './page-source.ts';
import { referencesOf } from './references.ts';
import type { Tag, TagListener } from './tags.ts';

export const ABSOLUTE_ADDRESS = /^\s*(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;
/** A page with no match has no way out. An address may also hide behind character references. */
export const MAY_LEAD_OUT =
  /(?:href|src|action|url|content)\s{0,30}=[\s\d"';,.]{0,30}(?:[a-z][a-z\d+.-]{0,20}[:&]|[/\\]{2}|&)/i;
/** Those whose address is shown in a frame or window. */
const NAVIGATING_TAGS = /^(?:a|area|base|form|button|input|frame|iframe|meta)$/;

/** Finds where a page's links, forms, frames and refreshes name a host. */
export class WaysOut implements TagListener {
  readonly spans: Span[] = [];
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  startTag(tag: Tag): void {
    if (!NAVIGATING_TAGS.test(tag.name)) return;
    for (const { address, ...span } of referencesOf(this.#source, tag)) {
      if (ABSOLUTE_ADDRESS.test(address) && !LOCAL_SCHEME.test(address)) this.spans.push(span);
    }
  }
}
