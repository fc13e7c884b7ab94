import type { Complain } from '../../widgets/data-problems.ts';
import { checkLimit } from '../../widgets/tree/tree-limits.ts';
import {
  type Format,
  NODE_COMMANDS,
  type NodeOptions,
  type PictureReference,
  TREE_COMMANDS,
  TREE_DEFAULTS,
  type TreeOptions,
} from './commands.ts';
import { type Statement, StatementReader } from './statements.ts';

export interface NavNode {
  /** Its name, or for a node that has only a picture the best description there is. */
  label: string;
  readonly line: number;
  readonly options: NodeOptions;
  readonly children: NavNode[];
}

export interface Config {
  readonly options: TreeOptions;
  readonly nodes: readonly NavNode[];
  /** Every picture that the file names, once each. */
  readonly pictures: readonly PictureReference[];
}

type Command = Extract<Statement, { kind: 'command' }>;
type Formats = Readonly<Record<string, Format<unknown>>>;

function labelOf({ name, micro, tag, image }: NodeOptions): string {
  return name ?? micro ?? tag ?? image?.address.replace(/^.*\/|\.\w+$/g, '') ?? '';
}

/** Sets what a command says in `options`, and gives the cause where it cannot. */
function apply({ name, value, line }: Command, options: object, inNode: boolean): string | undefined {
  const [here, elsewhere]: [Formats, Formats] = inNode
    ? [NODE_COMMANDS, TREE_COMMANDS]
    : [TREE_COMMANDS, NODE_COMMANDS];
  const format = Object.hasOwn(here, name) ? here[name] : undefined;
  if (!format) {
    if (name === 'node') return 'node = must be followed by {';
    if (!Object.hasOwn(elsewhere, name)) return `there is no command "${name}"`;
    return `${name} belongs ${inNode ? 'outside' : 'inside'} a node`;
  }
  const parsed = format.parse(value, line);
  if (parsed === undefined) return `${name} is "${value}", not ${format.expected}`;
  Object.assign(options, { [name]: parsed });
  return undefined;
}

function picturesIn(optionSets: readonly (NodeOptions | TreeOptions)[]): PictureReference[] {
  const pictures = new Map<string, PictureReference>();
  for (const value of optionSets.flatMap((options) => Object.values(options))) {
    if (typeof value !== 'object' || pictures.has(value.address)) continue;
    pictures.set(value.address, value);
    checkLimit('different pictures', pictures.size, value.line);
  }
  return [...pictures.values()];
}

/** Reads a configuration file. A bad command is complained of and left out. */
export function parseConfig(text: string, report: Complain): Config {
  let mistakes = 0;
  const complain: Complain = (line, cause) => {
    checkLimit('mistakes', ++mistakes, line);
    report(line, cause);
  };
  const options: TreeOptions = { ...TREE_DEFAULTS };
  const nodes: NavNode[] = [];
  const all: NavNode[] = [];
  const open: NavNode[] = [];
  const reader = new StatementReader(text, complain);
  for (let statement = reader.next(); statement; statement = reader.next()) {
    const { line } = statement;
    const parent = open.at(-1);
    if (statement.kind === 'command') {
      const cause = apply(statement, parent?.options ?? options, parent !== undefined);
      if (cause) complain(line, cause);
    } else if (statement.kind === 'open') {
      const node = { label: '', line, options: {}, children: [] };
      (parent?.children ?? nodes).push(node);
      checkLimit('entries', all.push(node), line);
      checkLimit('levels of nesting', open.push(node), line);
    } else if (!open.pop()) complain(line, 'this } closes no node');
  }
  for (const node of open) complain(node.line, 'this node has no closing }');
  for (const node of all) node.label = labelOf(node.options);
  return { options, nodes, pictures: picturesIn([options, ...all.map((node) => node.options)]) };
}
