import type { Complain } from '../../widgets/data-problems.ts';

export interface Token {
  /** A number is a `word`: only its place tells it from an identifier. */
  readonly kind: 'word' | 'string' | 'link' | 'colon' | 'semicolon';
  /** Without its quotes. */
  readonly text: string;
  readonly line: number;
}

/** Separators, comments, DOS's end-of-file mark, and the two lines that frame the manual's example. */
const IGNORED = /[\s,\p{Cc}]+|\/\/.*|\*{3}(?:START|END)\*{3}/iu;
const QUOTED = /(?<quote>["'])(?<content>.*?)(?:(?<closed>\k<quote>)|$)/u;
const WORD = /(?<word>\*\*|[^\s,\p{Cc}"';:.?&#*+\-/\\()<>{}[\]|=%^!]+)/u;
const MARK = /(?<mark>[:;])/u;
const STRAY = /(?<stray>.)/u;
const TOKEN = new RegExp([IGNORED, QUOTED, WORD, MARK, STRAY].map((part) => part.source).join('|'), 'gisu');

function* tokensOfLine(source: string, line: number, complain: Complain): Generator<Token> {
  let firstStray: string | undefined;
  for (const match of source.matchAll(TOKEN)) {
    const { quote, content = '', closed, word, mark, stray } = match.groups ?? {};
    firstStray ??= stray;
    if (word) yield { kind: 'word', text: word, line };
    if (mark) yield { kind: mark === ':' ? 'colon' : 'semicolon', text: mark, line };
    if (!quote) continue;
    const kind = quote === '"' ? 'string' : 'link';
    if (closed) {
      yield { kind, text: content, line };
      continue;
    }
    complain(line, `a ${kind} has no closing ${quote}`);
    // The semicolons that end the line were most likely meant to close records.
    const [text = '', ...afterSemicolons] = content.split(';');
    yield { kind, text: text.trimEnd(), line };
    yield* afterSemicolons.map((): Token => ({ kind: 'semicolon', text: ';', line }));
  }
  if (firstStray) complain(line, `the character ${firstStray} may stand only inside quotes`);
}

/** No token goes on past the end of its line, so a lost quote spoils only that line. */
export function tokenize(text: string, complain: Complain): Token[] {
  return text.split(/\r\n?|\n/).flatMap((source, index) => [...tokensOfLine(source, index + 1, complain)]);
}
