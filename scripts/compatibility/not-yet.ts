import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Argument, parseSync, Visitor } from 'oxc-parser';
import { ROOT } from '../build/paths.ts';

const FOLDERS = ['shims/java', 'shims/jvm'];
/** The functions that tell a visitor of a gap. Their last argument says what it is. */
const REPORTERS = /^(?:notYet|unsupported)$/;

/** Undefined for a text that is worked out as a whole, such as the name of an absent class. */
function textOf(node: Argument | undefined): string | undefined {
  if (node?.type === 'Literal') return String(node.value);
  return node?.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.cooked).join('…') : undefined;
}

export function gapsIn(source: string): string[] {
  const gaps: string[] = [];
  new Visitor({
    CallExpression({ callee, arguments: given }) {
      const text = callee.type === 'Identifier' && REPORTERS.test(callee.name) && textOf(given.at(-1));
      if (text) gaps.push(text);
    },
  }).visit(parseSync('source.ts', source).program);
  return gaps;
}

/** What the engine and the library say that they cannot do yet. */
export async function readGaps(): Promise<string[]> {
  const gaps = new Set<string>();
  for (const folder of FOLDERS.map((path) => join(ROOT, path))) {
    for (const file of (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.ts'))) {
      const source = await readFile(join(folder, file), 'utf8');
      if (/notYet|unsupported/.test(source)) for (const gap of gapsIn(source)) gaps.add(gap);
    }
  }
  return [...gaps].sort();
}
