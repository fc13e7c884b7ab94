import type { Complain } from '../../widgets/data-problems.ts';
import { checkLimit } from '../../widgets/tree/tree-limits.ts';

export type Statement =
  | { readonly kind: 'open' | 'close'; readonly line: number }
  | { readonly kind: 'command'; readonly line: number; readonly name: string; readonly value: string };

// The manual has no comments, but Java's StreamTokenizer, on which such formats were built, often let these through.
const SKIPPED = /[\s;,]+|(?:\/\/|#).*|\/\*[\s\S]*?(?:\*\/|$)/y;
const NODE_OPENING = /node\s*(?:=\s*)?\{/iy;
const NODE_CLOSING = /\}/y;
const COMMAND = /([a-z]\w*)[ \t]*=[ \t]*(?:\n\s*(?="))?/iy;
// Values are cut just past the limit on one entry, since a longer match could overflow the matcher's stack.
const QUOTED = /"((?:\\"(?=[^\n"]*")|[^"\n]){0,10001})("?)|'([^'\n]*)'/y;
/** Runs to the line's end, a brace, a comment or the next command. */
const BARE = /(?:(?![ \t](?:\/\/|[a-z]\w{0,20}[ \t]?=))[^\n{}]){0,10001}/iy;
const REST = /[^\n}]+/y;

/** Reads the statements of a configuration file, whatever commands they name. It goes on after a mistake. */
export class StatementReader {
  readonly #text: string;
  readonly #complain: Complain;
  #position = 0;
  #line = 1;

  constructor(text: string, complain: Complain) {
    checkLimit('characters', text.length);
    this.#text = text;
    this.#complain = complain;
  }

  /** Undefined at the end. */
  next(): Statement | undefined {
    while (this.#position < this.#text.length) {
      if (this.#take(SKIPPED)) continue;
      const line = this.#line;
      if (this.#take(NODE_OPENING)) return { kind: 'open', line };
      if (this.#take(NODE_CLOSING)) return { kind: 'close', line };
      const name = this.#take(COMMAND)?.[1]?.toLowerCase();
      if (name) return { kind: 'command', line, name, value: this.#value() };
      const rest = this.#take(REST)?.[0].trim() ?? '';
      this.#complain(line, `"${rest}" is not of the form command = value`);
      // A misspelt `node = {` still has its closing brace to come.
      if (rest.includes('{')) return { kind: 'open', line };
    }
    return undefined;
  }

  #value(): string {
    const line = this.#line;
    const quoted = this.#take(QUOTED);
    if (quoted?.[2] === '') this.#complain(line, 'the closing quotation mark is missing');
    const value = quoted ? (quoted[3] ?? quoted[1]?.replaceAll('\\"', '"')) : this.#take(BARE)?.[0];
    checkLimit('characters in one entry', value?.length ?? 0, line);
    return value?.trim() ?? '';
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#text);
    if (!match) return null;
    for (; this.#position < pattern.lastIndex; this.#position++) if (this.#text[this.#position] === '\n') this.#line++;
    return match;
  }
}
