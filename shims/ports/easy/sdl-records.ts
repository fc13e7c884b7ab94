import type { Complain } from '../../widgets/data-problems.ts';
import { type Token, tokenize } from './sdl-tokens.ts';

/** `header: fields ;` */
export interface SdlRecord {
  /** In lower case, as words are compared. */
  readonly name: string;
  readonly line: number;
  readonly values: Token[];
  /** The records among its fields. Only an outer record has any. */
  readonly records: SdlRecord[];
}

export const SECTIONS = ['struct', 'label', 'bounds', 'action', 'colors', 'font'] as const;

const isHeader = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.kind === 'word' && tokens[at + 1]?.kind === 'colon';

/** Tells an outer record from a node that shares its name, for where the semicolon before it is lost. */
function startsSection(name: string, tokens: readonly Token[], body: number): boolean {
  if (name === 'font') return tokens[body]?.kind === 'string' && /^\d+$/.test(tokens[body + 1]?.text ?? '');
  return SECTIONS.some((section) => section === name) && isHeader(tokens, body);
}

/**
 * Reads the two levels of records that a menu has. A header inside an inner record starts its sibling: the vendor's
 * template for `struct` ends lines with a comma, so there that is no mistake.
 */
export function parseRecords(text: string, complain: Complain): SdlRecord[] {
  const tokens = tokenize(text, complain);
  const sections: SdlRecord[] = [];
  const open: SdlRecord[] = [];

  const closeDownTo = (depth: number, excused: boolean): void => {
    const unclosed = open.splice(depth).at(-1);
    if (unclosed && !excused) complain(unclosed.line, `the record "${unclosed.name}" has no closing semicolon`);
  };
  const begin = (header: Token, body: number): void => {
    const record: SdlRecord = { name: header.text.toLowerCase(), line: header.line, values: [], records: [] };
    const outer = open[0]?.name;
    closeDownTo(outer === 'font' || startsSection(record.name, tokens, body) ? 0 : 1, outer === 'struct');
    (open[0]?.records ?? sections).push(record);
    open.push(record);
  };

  for (const [at, token] of tokens.entries()) {
    const current = open.at(-1);
    if (isHeader(tokens, at)) begin(token, at + 2);
    else if (token.kind === 'semicolon') open.pop();
    else if (token.kind === 'colon') {
      if (!isHeader(tokens, at - 1)) complain(token.line, 'a colon has no word before it');
    } else if (current) current.values.push(token);
    else complain(token.line, `"${token.text}" stands outside any record`);
  }
  closeDownTo(0, false);
  return sections;
}
