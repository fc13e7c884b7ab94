import type { Instruction } from '../code/instruction.ts';
import type { ExitKind, Unit } from './unit.ts';

/** Writes one block's statements. The operand stack exists only here, as the names of the values on it. */
export class BlockWriter {
  text = '';
  readonly stack: string[];

  constructor(
    readonly unit: Unit,
    /** The instruction that is being written. */
    public index: number,
  ) {
    const { base, pops } = this.instruction;
    const { localCount } = unit.code;
    this.stack = Array.from({ length: base + pops - localCount }, (_, depth) => unit.variable(localCount + depth));
  }

  get instruction(): Instruction {
    return this.unit.code.at(this.index);
  }

  /** Each instruction has a line of its own, marked with its index, for stack traces. */
  begin(index: number): void {
    this.index = index;
    this.text += `\n/*${index}*/`;
  }

  write(statement: string): void {
    this.text += statement;
  }

  /** Takes the instruction's operands off the stack. */
  operands(): [string, string, string, string, ...string[]] {
    return this.stack.splice(this.stack.length - this.instruction.pops) as [string, string, string, string];
  }

  /** Evaluates an expression now, and gives the name of its value. */
  evaluate(expression: string): string {
    const name = this.unit.temporary();
    this.write(`const ${name}=${expression};`);
    return name;
  }

  /** Pushes the instruction's result. `high` is for a long. */
  result(expression: string, high?: string): void {
    this.stack.push(this.evaluate(expression));
    if (this.instruction.pushes === 2) this.stack.push(high ? this.evaluate(high) : '0');
  }

  /** Assigns to variables all at once, first saving any of their old values that are still needed. */
  assign(variables: readonly string[], values: readonly string[]): void {
    const changed = variables.filter((variable, place) => variable !== values[place]);
    const keep = (name: string): string => (changed.includes(name) ? this.evaluate(name) : name);
    const sources = changed.length > 1 ? values.map(keep) : values;
    this.stack.splice(0, this.stack.length, ...this.stack.map(keep));
    variables.forEach((variable, place) => {
      if (changed.includes(variable)) this.write(`${variable}=${sources[place]};`);
    });
  }

  /** Puts the stack where the next block expects it, but for the top `count` values, whose names it gives. */
  flush(count = 0): string[] {
    const { localCount } = this.unit.code;
    const values = this.stack.splice(0, this.stack.length - count);
    this.assign(
      values.map((_, depth) => this.unit.variable(localCount + depth)),
      values,
    );
    return this.stack.splice(0);
  }

  exit(kind: ExitKind, ...operands: string[]): string {
    return this.unit.exit(kind, this.index, [...this.stack, ...operands]);
  }
}
