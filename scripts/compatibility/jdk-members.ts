// jdk-members.txt has a line for each class: its name, then what Java 8 gave it, such as `x move(ii) add(Po|ii)`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSignature } from '../../shims/jvm/class-file/descriptor.ts';

export const JDK_MEMBERS: string = join(import.meta.dirname, 'jdk-members.txt');

/** The only member of a class that Java 8's API did not have. */
export const NOT_IN_API = '-';

/** The parameter lists of each member's overloads, by its name. A field has none. */
export type Members = ReadonlyMap<string, readonly string[]>;

/** Just enough to tell overloads apart: a primitive's letter in lower case, or two letters of a class's name. */
function abbreviate(descriptor: string): string {
  return descriptor.length === 1 || !descriptor.endsWith(';')
    ? descriptor.toLowerCase()
    : descriptor.replace(/L(?:.*\/)?(..?).*;/, '$1');
}

/** From members as `memberKey` writes them. A field's name stands bare, and a method's ends in `(`. */
export function groupMembers(keys: readonly string[]): Members {
  const members = new Map<string, string[]>();
  for (const [name = '', descriptor = ''] of keys.map((key) => key.split(':'))) {
    if (!descriptor.startsWith('(')) members.set(name, []);
    else {
      const form = parseSignature(descriptor).parameters.map(abbreviate).join('');
      members.set(`${name}(`, [...new Set([...(members.get(`${name}(`) ?? []), form])]);
    }
  }
  return members;
}

export function formatLine(className: string, members: Members): string {
  const words = [...members].map(([name, forms]) => (forms.length > 0 ? `${name}${forms.join('|')})` : name));
  return `${[className, ...words].join(' ')}\n`;
}

export function readJdkMembers(): ReadonlyMap<string, Members> {
  const readWord = (word: string): [string, string[]] => {
    const [, name = word, forms] = /^(.*\()(.*)\)$/.exec(word) ?? [];
    return [name, forms?.split('|') ?? []];
  };
  const lines = readFileSync(JDK_MEMBERS, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(' '));
  return new Map(lines.map(([className = '', ...words]) => [className, new Map(words.map(readWord))]));
}
