import { foreignContent, type Token, type TokenHandler, Tokenizer, TokenizerMode } from 'parse5';
import { type OpenElement, OpenElements } from './open-elements.ts';
import type { Span } from './page-source.ts';

export interface Tag extends Span {
  readonly name: string;
  /** With entities replaced. */
  readonly attributes: readonly Token.Attribute[];
  /** Where each attribute stands, name and all. */
  readonly locations: Token.LocationWithAttributes['attrs'];
}

/** What a reader of a page is told, in page order. `open` is still as it was before the tag. */
export interface TagListener {
  startTag?(tag: Tag, open: OpenElements): void;
  endTag?(tag: Tag, open: OpenElements): void;
  /** An element whose content is not markup, such as a script. `end` is that of its end tag. */
  rawText?(tag: Tag, content: Span, end: number): void;
  /** Text that is not white space; `from` is the end of the markup before it. */
  text?(from: number): void;
  ended?(element: OpenElement): void;
}

/** As in a browser that runs scripts, where `<noscript>` is text too. */
const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['plaintext', TokenizerMode.PLAINTEXT],
  ['title', TokenizerMode.RCDATA],
  ['textarea', TokenizerMode.RCDATA],
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes', 'noscript'].map(
    (name) => [name, TokenizerMode.RAWTEXT] as const,
  ),
]);
const FOREIGN_ROOTS = ['svg', 'math'];
const HTML_IN_FOREIGN = ['foreignobject', 'desc', 'title', 'mi', 'mo', 'mn', 'ms', 'mtext'];

export function attributeOf(tag: Tag, name: string): string | undefined {
  return tag.attributes.find((attribute) => attribute.name === name)?.value;
}

export function attributesOf(tag: Tag): Map<string, string> {
  return new Map(tag.attributes.map(({ name, value }) => [name, value]));
}

/** Whether an attribute holds code: an event handler, or a `javascript:` address. */
export function isHandler({ name, value }: Token.Attribute): boolean {
  return name.startsWith('on') || /^\s*javascript:/i.test(value);
}

/** Where an attribute stands, from its name to its closing quote. */
export function attributeSpan(tag: Tag, name: string): Span | undefined {
  const location = tag.locations?.[name];
  return location && { start: location.startOffset, end: location.endOffset };
}

/** Where an attribute's value stands, within any quotes. */
export function valueSpan(source: string, tag: Tag, name: string): Span | undefined {
  const span = attributeSpan(tag, name);
  const lead = span && /^[^=]+=[\t\n\f\r ]*(["']?)/.exec(source.slice(span.start, span.end));
  return span && lead ? { start: span.start + lead[0].length, end: span.end - (lead[1]?.length ?? 0) } : undefined;
}

function tagOf({ tagName, attrs, location }: Token.TagToken): Tag {
  const { startOffset = 0, endOffset = 0 } = location ?? {};
  return { name: tagName, attributes: attrs, locations: location?.attrs, start: startOffset, end: endOffset };
}

/** Gives parse5's tokenizer the feedback that it would get from the tree builder. */
class TagReader implements TokenHandler {
  readonly tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this);
  readonly #listeners: readonly TagListener[];
  readonly #open = new OpenElements((element) => {
    for (const listener of this.#listeners) listener.ended?.(element);
  });
  #rawTextTag: Tag | undefined;
  #markupEnd = 0;

  constructor(listeners: readonly TagListener[]) {
    this.#listeners = listeners;
  }

  onStartTag(token: Token.TagToken): void {
    const open = this.#open;
    const tag = tagOf(token);
    const { name } = tag;
    if (open.inForeignContent && foreignContent.causesExit(token)) open.leaveForeignContent();
    for (const listener of this.#listeners) listener.startTag?.(tag, open);
    const isForeign = open.inForeignContent || FOREIGN_ROOTS.includes(name);
    const mode = isForeign ? undefined : TEXT_MODES.get(name);
    if (mode !== undefined) {
      this.tokenizer.state = mode;
      this.#rawTextTag = tag;
    } else if (!(isForeign && token.selfClosing)) {
      open.start({ name, holdsForeign: isForeign && !HTML_IN_FOREIGN.includes(name) });
    }
    this.#passed(tag.end);
  }

  onEndTag(token: Token.TagToken): void {
    const tag = tagOf(token);
    const opening = this.#rawTextTag;
    this.#rawTextTag = undefined;
    for (const listener of this.#listeners) {
      if (opening) listener.rawText?.(opening, { start: opening.end, end: tag.start }, tag.end);
      else listener.endTag?.(tag, this.#open);
    }
    // Period browsers ended an applet at its end tag even with a table or another form still open in it.
    if (tag.name === 'applet' || tag.name === 'object') this.#open.force(tag.name);
    else if (!opening) this.#open.end(tag.name);
    this.#passed(tag.end);
  }

  onCharacter(): void {
    if (this.#rawTextTag) return;
    for (const listener of this.#listeners) listener.text?.(this.#markupEnd);
  }

  onComment({ location }: Token.CommentToken | Token.DoctypeToken): void {
    this.#passed(location?.endOffset ?? this.#markupEnd);
  }

  onDoctype(token: Token.DoctypeToken): void {
    this.onComment(token);
  }

  onNullCharacter(): void {
    this.onCharacter();
  }

  onWhitespaceCharacter(): void {}

  onEof(): void {}

  #passed(end: number): void {
    this.#markupEnd = end;
    this.tokenizer.inForeignNode = this.#open.inForeignContent;
  }
}

/** Reads a page's tags as a browser does, in one pass and in linear time. Throws a NestingError past MAX_DEPTH. */
export function readTags(source: string, listeners: readonly TagListener[]): void {
  new TagReader(listeners).tokenizer.write(source, true);
}
