import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import { EMBEDDING_TAGS, readEmbedding } from '../../shims/embedding/read-embedding.ts';
import type { Span, Splice } from './page-source.ts';
import { IN_STYLE, notationOf } from './references.ts';
import { attributesOf, isHandler, type Tag, type TagListener, valueSpan } from './tags.ts';

/** Finds the text that leads up to an address in a script. */
const IN_SCRIPT = /["']|&quot;|\b(?:href|src)=(?!["'])/gi;

/** Code that goes on to use the address as one: assigns it, opens it, or writes it as an attribute. */
const USED_AS_ADDRESS =
  /(?:\b(?:location|href|src|action|background|url|link)\w*(?:\[\w+\])?\s*=\s*|(?:\bopen|location\.(?:replace|assign)|\bnavigate)\s*\(\s*)(?:\\?["']|&quot;)?$/i;
const NAMES_A_FILE = /^[^\s"'<>]*\.(?:gif|jpe?g|png|s?html?|au|wav|mid|swf|css|js)(?:\\?["']|&quot;|[?#])/i;
const SHOWN_OR_KEPT = /(?:status\s*=\s*|(?:addFavorite|setHomePage|alert)\s*\(\s*)(?:["']|&quot;)$/i;
/** A script that tests addresses would behave otherwise; one that writes an applet may pass it a licensed address. */
const LEAVE_ALONE =
  /[=!]=\s*["']http|\b(?:location|href|URL|referrer)\s*[=!]=|\b(?:location|href|URL|referrer)\.(?:indexOf|match|search)\b|applet|<param/i;
/** How much of a script on either side of a literal is looked at. */
const CONTEXT = 200;

/** A slash, or what a browser takes for one or passes over between two. A backslash before a quote is a script's. */
const SLASH = /(?:[/\t\r\n]|\\(?!["']))/.source;
const BEFORE_HOST = /(?:https?:)?[/\\]{2}(?:www\.)?/.source;
const USUAL_PORT = '(?::80|:443)?';

function literally(text: string): string {
  return text.replace(/[^\w/%~-]/g, '\\$&').replace(/~|%7e/gi, '(?:~|%7e)');
}

/**
 * Matches what an address of the site starts with, up to its path below the site's root; or the same of
 * a neighbour, whose host is then the first group.
 */
function sitePrefix({ origins, root, neighbours = [] }: HostSettings): RegExp {
  const urls = origins.map((origin) => new URL(origin));
  const folder = (url: URL): string => literally(url.pathname.slice(0, -1));
  const starts = urls.map((url) => {
    const port = url.port ? `:${url.port}` : USUAL_PORT;
    const host = literally(url.hostname.replace(/^www\./, ''));
    return `${BEFORE_HOST}${host}${port}${folder(url)}`;
  });
  // Where the site lay in a folder of its host, links from the host's root name that folder too.
  const [first] = urls;
  if (first && first.pathname !== '/' && first.pathname !== root) starts.push(folder(first));
  if (neighbours.length > 0) starts.push(`${BEFORE_HOST}(${neighbours.map(literally).join('|')})${USUAL_PORT}`);
  // All the slashes go, or `http://old.example//other.example` would become a link to another host.
  return new RegExp(`(?:${starts.join('|')})(?:/${SLASH}{0,20}(?!${SLASH})|(?=[?#"')>\\s]|$))`, 'iy');
}

/** Gathers the splices that make a page's links to its old host lead into the archive. */
export class OldLinks implements TagListener {
  readonly splices: Splice[] = [];
  readonly #source: string;
  readonly #root: string;
  readonly #prefix: RegExp;

  /** Undefined for a page that never names the old site. */
  static in(source: string, settings: HostSettings): OldLinks | undefined {
    if (settings.origins.length === 0) return undefined;
    const prefix = sitePrefix(settings);
    return new RegExp(prefix, 'i').test(source) ? new OldLinks(source, settings.root, prefix) : undefined;
  }

  private constructor(source: string, root: string, prefix: RegExp) {
    this.#source = source;
    this.#root = root;
    this.#prefix = prefix;
  }

  startTag(tag: Tag): void {
    if (tag.name === 'param' || isJavaTag(tag)) return;
    for (const { name, value } of tag.attributes) {
      const lead = value.includes('/') ? leadFor(tag, name, value) : undefined;
      const span = lead && valueSpan(this.#source, tag, name);
      if (lead && span) this.#spliceIn(span, lead);
    }
  }

  rawText({ name }: Tag, content: Span): void {
    if (name === 'style') this.styleSheet(content);
    if (name === 'script') this.#spliceIn(content, IN_SCRIPT);
  }

  styleSheet(content: Span): void {
    this.#spliceIn(content, IN_STYLE.lead);
  }

  #spliceIn(span: Span, lead: RegExp): void {
    const text = this.#source.slice(span.start, span.end);
    if (lead === IN_SCRIPT && LEAVE_ALONE.test(text)) return;
    for (const match of text.matchAll(lead)) {
      const start = match.index + match[0].length;
      this.#prefix.lastIndex = start;
      const found = this.#prefix.exec(text);
      if (!found) continue;
      const end = this.#prefix.lastIndex;
      if (lead === IN_SCRIPT && !isSafeInScript(text, { start, end })) continue;
      const folder = found[1] ? `${NEIGHBOURS}${found[1].toLowerCase()}/` : '';
      this.splices.push({ start: span.start + start, end: span.start + end, text: this.#root + folder });
    }
  }
}

export function isJavaTag(tag: Tag): boolean {
  const { name } = tag;
  return EMBEDDING_TAGS.includes(name) && !!readEmbedding({ name, attributes: attributesOf(tag), children: [] });
}

function leadFor(tag: Tag, name: string, value: string): RegExp | undefined {
  return isHandler({ name, value }) ? IN_SCRIPT : notationOf(tag, name)?.lead;
}

function isSafeInScript(script: string, prefix: Span): boolean {
  const before = script.slice(Math.max(0, prefix.start - CONTEXT), prefix.start);
  const after = script.slice(prefix.end, prefix.end + CONTEXT);
  // A bare host with more joined to it would turn `"http://old.example" + "/a"` into `//a`.
  if (/^["']\s*\+/.test(after) || /\+\s*["']$/.test(before)) return false;
  if (script[prefix.end - 1] !== '/' && !/(?:location|href|open)[\s=(\\"']*$/i.test(before)) return false;
  return USED_AS_ADDRESS.test(before) || (NAMES_A_FILE.test(after) && !SHOWN_OR_KEPT.test(before));
}
