import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { RebrewError } from '../errors.ts';

/** The parser recurses, and a configuration nests four deep. */
const MAX_DEPTH = 32;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

const SYNTAX_FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'names and texts need straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is more after the last }',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment has no end',
  InvalidEscapeCharacter: 'a backslash must be doubled; in a path, write /',
  InvalidUnicode: 'a backslash must be doubled; in a path, write /',
};

/** One member of an object. */
export interface Member {
  readonly name: string;
  readonly key: Node;
  readonly value: Node;
}

/** JSON, with comments and trailing commas, whose faults are told by line and column. */
export class JsonFile {
  readonly root: Node;
  readonly #path: string;
  readonly #text: string;

  constructor(path: string, text: string) {
    this.#path = path;
    this.#text = text;
    this.#checkDepth();
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (first) throw this.fault(first, SYNTAX_FAULTS[printParseErrorCode(first.error)] ?? 'this is not JSON');
    if (!root) throw this.fault({ offset: 0 }, 'the file is empty');
    this.root = root;
  }

  placeOf({ offset }: Pick<Node, 'offset'>): string {
    const lines = this.#text.slice(0, offset).split('\n');
    return `${this.#path}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
  }

  fault(place: Pick<Node, 'offset'>, cause: string): RebrewError {
    return new RebrewError('CONFIG_INVALID', this.placeOf(place), cause);
  }

  /** `what` names the object in messages. */
  members(node: Node, what: string): Member[] {
    if (node.type !== 'object') throw this.fault(node, `${what} must be an object, in { }`);
    const members = new Map<string, Member>();
    for (const [key, value] of (node.children ?? []).map(({ children = [] }) => children)) {
      if (!key || !value) continue;
      if (members.has(key.value)) throw this.fault(key, `"${key.value}" is given twice`);
      members.set(key.value, { name: key.value, key, value });
    }
    return [...members.values()];
  }

  /** The members of an object that may have only these names. */
  record<Name extends string>(node: Node, what: string, names: readonly Name[]): Partial<Record<Name, Member>> {
    const record: Partial<Record<Name, Member>> = {};
    for (const member of this.members(node, what)) {
      const name = names.find((known) => known === member.name);
      if (!name) throw this.fault(member.key, `"${member.name}" is unknown; ${what} takes ${names.join(', ')}`);
      record[name] = member;
    }
    return record;
  }

  items({ name, value }: Member): readonly Node[] {
    if (value.type !== 'array') throw this.fault(value, `"${name}" must be a list, in [ ]`);
    return value.children ?? [];
  }

  /** Trimmed, and never empty. */
  text({ name, value }: Member): string {
    const text = value.type === 'string' ? String(value.value).trim() : '';
    if (text === '') throw this.fault(value, `"${name}" must be a text, in double quotes`);
    if (/\p{Cc}/u.test(text)) throw this.fault(value, 'a backslash here starts a control code; in a path, write /');
    return text;
  }

  choice<Choice extends string>(member: Member, choices: readonly Choice[]): Choice {
    const given = this.text(member);
    const choice = choices.find((known) => known === given.toLowerCase());
    if (!choice)
      throw this.fault(member.value, `there is no ${member.name} "${given}"; there are ${choices.join(', ')}`);
    return choice;
  }

  /** A value exactly as it was typed, so that `1.10` stays that. */
  spelling({ offset, length }: Node): string {
    return this.#text.slice(offset, offset + length);
  }

  #checkDepth(): void {
    let depth = 0;
    const bare = this.#text.replace(STRING_OR_COMMENT, (text) => ' '.repeat(text.length));
    for (const { 0: bracket, index } of bare.matchAll(/[[\]{}]/g)) {
      depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
      if (depth > MAX_DEPTH) throw this.fault({ offset: index }, `brackets nest more than ${MAX_DEPTH} deep`);
    }
  }
}
