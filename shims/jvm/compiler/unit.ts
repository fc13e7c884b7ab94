import type { BytecodeMethod } from '../classes/bytecode-method.ts';
import type { Code } from '../code/code.ts';
import { OPERATION_SCOPE } from '../code/operations.ts';
import type { Liveness } from './liveness.ts';

/** Why compiled code leaves: before an instruction, during its call, or for the interpreter to link it. */
export type ExitKind = 'before' | 'calling' | 'trap';

export interface Exit {
  readonly kind: ExitKind;
  readonly index: number;
  /** The frame's slot for each saved value. */
  readonly slots: readonly number[];
}

/**
 * What the blocks of one compiled function share. Its variables: `l0...` the locals, `s0...` the operand stack between
 * blocks, `k0...` constants, and on the way out `exit` and the saved values `x0...`.
 */
export class Unit {
  readonly scope: Record<string, unknown> = { ...OPERATION_SCOPE };
  readonly exits: Exit[] = [];
  readonly code: Code;
  private readonly names = new Map<unknown, string>();
  private temporaries = 0;

  constructor(
    readonly method: BytecodeMethod,
    readonly liveness: Liveness,
  ) {
    this.code = method.body.code;
  }

  /** A name for a value, which never becomes text itself. */
  constant(value: unknown): string {
    const name = this.names.get(value) ?? `k${this.names.size}`;
    this.names.set(value, name);
    this.scope[name] = value;
    return name;
  }

  /** Only what fits in an instruction is written out. */
  literal(value: unknown): string {
    if (Object.is(value, -0)) return '(-0)';
    const small = typeof value === 'number' && (value << 16) >> 16 === value;
    return value === null || small ? `(${value})` : this.constant(value);
  }

  temporary(): string {
    return `t${this.temporaries++}`;
  }

  variable(slot: number): string {
    return slot < this.code.localCount ? `l${slot}` : `s${slot - this.code.localCount}`;
  }

  /** The statement that leaves the function. All exits end in one place, so the optimiser needs to see only one taken. */
  exit(kind: ExitKind, index: number, stack: readonly string[]): string {
    const locals = this.liveness.before(index).map(({ slot }) => slot);
    const values = [...locals.map((slot) => this.variable(slot)), ...stack];
    const slots = [...locals, ...stack.map((_, depth) => this.code.localCount + depth)];
    const number = this.exits.push({ kind, index, slots }) - 1;
    return `{exit=${number};${values.map((value, place) => `x${place}=${value};`).join('')}break leave}`;
  }
}

/** Tells the optimiser what kind of number a value is, where it could not know. */
export function coerce(expression: string, type: string): string {
  if (type === 'F' || type === 'D') return `+${expression}`;
  return type.length === 1 && type !== 'L' ? `${expression}|0` : expression;
}
