import type { Embedding, TagNode } from '../../shims/embedding/embedding.ts';
import { EMBEDDING_TAGS, readEmbedding } from '../../shims/embedding/read-embedding.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import type { Span, Splice } from './page-source.ts';
import { attributesOf, readTags, type Tag, type TagListener } from './tags.ts';

/** An applet's outermost element. */
export interface FoundApplet extends Span {
  readonly tagName: string;
  readonly embedding: Embedding;
  /** The end tags that it lacks, without which it would swallow the rest of the page. */
  readonly repairs: readonly Splice[];
}

/** A PARAM, a script that writes PARAMs, or an element that may be an applet. */
interface Part extends TagNode {
  readonly start: number;
  readonly children: Part[];
  readonly repairs: Splice[];
  /** It stands in no table of its parent's fallback, so the parent can end after it. */
  readonly isDirect: boolean;
  end: number;
  isClosed: boolean;
}

const CONTAINERS = ['applet', 'object'];
const CELL = /^(?:td|th|caption)$/;

function endTagsAt(offset: number, names: readonly string[]): Splice {
  return { start: offset, end: offset, text: names.map((name) => `</${name}>`).join('') };
}

/** Whether a part still belongs to an element that was never closed, or starts the rest of the page. */
function continues(parent: Part, part: Part, className: string | undefined): boolean {
  if (!part.isDirect || !part.isClosed) return false;
  if (!EMBEDDING_TAGS.includes(part.name)) return true;
  return part.name !== parent.name && readEmbedding(part)?.className === className;
}

/** Ends an unclosed element after its last PARAM. Period browsers started it then, and went on to show the page. */
function cutShort(part: Part): { own: Part; rest: Part[] } {
  const params = part.children.filter(({ name }) => name === 'param');
  const className = readEmbedding({ ...part, children: params })?.className;
  const first = part.children.findIndex((child) => !continues(part, child, className));
  const children = first < 0 ? part.children : part.children.slice(0, first);
  const end = children.at(-1)?.end ?? part.end;
  const repairs = [endTagsAt(end, [part.name])];
  return { own: { ...part, children, end, repairs }, rest: part.children.slice(children.length) };
}

function repairsIn(outermost: Part): Splice[] {
  const parts = [outermost];
  for (const part of parts) for (const child of part.children) parts.push(child);
  return parts.reverse().flatMap(({ repairs }) => repairs);
}

/** Gathers the applets of a page while its tags are read. */
export class AppletFinder implements TagListener {
  readonly #source: string;
  readonly #outermost: Part[] = [];
  /** The open containers, as OpenElements has them. One that can be no applet is in no parent's children. */
  readonly #containers: Part[] = [];
  #hasContent = false;
  #inFrameset = false;

  constructor(source: string) {
    this.#source = source;
  }

  startTag(tag: Tag, open: OpenElements): void {
    if (tag.name === 'frameset' && !this.#hasContent) this.#inFrameset = true;
    if (/^(?:body|table|img|br|hr|applet|object|embed)$/.test(tag.name)) this.#hasContent = true;
    if (tag.name !== 'param' && !EMBEDDING_TAGS.includes(tag.name)) return;
    const parent = this.#containers.at(-1);
    const part = this.#partOf(tag, open.boundary === parent?.name);
    const isInert = this.#inFrameset || open.inForeignContent || open.has('template');
    if (!isInert) (parent?.children ?? this.#outermost).push(part);
    if (!part.isClosed) this.#containers.push(part);
  }

  endTag(tag: Tag, open: OpenElements): void {
    if (!CONTAINERS.includes(tag.name) || !open.has(tag.name)) return;
    const part = this.#containers.findLast(({ name }) => name === tag.name);
    if (!part) return;
    // Today's browsers ignore the end tag while one of these is open. A table's end tag ends its cell as well.
    const unclosed = open.boundariesInside(tag.name).filter((name) => !CELL.test(name));
    if (unclosed.length > 0) part.repairs.push(endTagsAt(tag.start, unclosed));
    part.end = tag.end;
    part.isClosed = true;
  }

  rawText(tag: Tag, content: Span, end: number): void {
    const parent = this.#containers.at(-1);
    if (!parent || tag.name !== 'script') return;
    const script = this.#source.slice(content.start, content.end);
    const writesParams = /<param\b/i.test(script) && !/<(?:applet|object)\b/i.test(script);
    if (writesParams) parent.children.push({ ...this.#partOf(tag, true), end });
  }

  text(): void {
    this.#hasContent = true;
  }

  ended({ name }: OpenElement): void {
    if (CONTAINERS.includes(name)) this.#containers.pop();
  }

  /** The applets, in page order. Call it once the page is read. */
  applets(): FoundApplet[] {
    const found: FoundApplet[] = [];
    const pending = this.#outermost.toReversed();
    for (let part = pending.pop(); part; part = pending.pop()) {
      const { own, rest } = part.isClosed ? { own: part, rest: [] } : cutShort(part);
      const embedding = readEmbedding(own);
      if (embedding) {
        found.push({ tagName: own.name, embedding, start: own.start, end: own.end, repairs: repairsIn(own) });
      }
      for (const child of (embedding ? rest : part.children).toReversed()) pending.push(child);
    }
    return found;
  }

  #partOf(tag: Tag, isDirect: boolean): Part {
    const { name, start, end } = tag;
    const isClosed = !CONTAINERS.includes(name);
    return { name, attributes: attributesOf(tag), children: [], repairs: [], start, end, isDirect, isClosed };
  }
}

/** The applets whose tags stand in a text. */
export function appletsIn(source: string): FoundApplet[] {
  const finder = new AppletFinder(source);
  readTags(source, [finder]);
  return finder.applets();
}
