import { ByteReader } from '../class-file/byte-reader.ts';
import { readAttributes } from '../class-file/class-file.ts';
import type { ConstantPool } from '../class-file/constant-pool.ts';
import { FormatError } from '../class-file/format-error.ts';
import type { Reference } from '../values.ts';
import { type Instruction, Kind } from './instruction.ts';
import { readInstruction } from './opcodes.ts';

const MAX_CODE_LENGTH = 65_535;

/** An entry of the exception table, in instruction indices. */
export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  /** Undefined for one that catches everything. */
  readonly className: string | undefined;
}

/** A method's Code attribute, decoded. */
export class Code {
  readonly instructions: Instruction[] = [];
  readonly handlers: readonly Handler[];
  /** The frame's slots are the locals, then the operand stack. */
  readonly localCount: number;
  private readonly lineTable: Uint8Array | undefined;
  private readonly indexByPc = new Map<number, number>();

  constructor(attribute: Uint8Array, pool: ConstantPool, argumentSlots: number) {
    const reader = new ByteReader(attribute);
    reader.u2();
    this.localCount = Math.max(reader.u2(), argumentSlots);
    const length = reader.s4() >>> 0;
    if (length === 0 || length > MAX_CODE_LENGTH) throw new FormatError('its code has an impossible length');
    this.decode(new ByteReader(reader.take(length)), pool);
    this.handlers = reader.list(() => this.readHandler(reader, pool));
    this.lineTable = readAttributes(reader, pool).get('LineNumberTable');
  }

  private decode(reader: ByteReader, pool: ConstantPool): void {
    const { instructions } = this;
    while (reader.remaining > 0) {
      this.indexByPc.set(reader.position, instructions.length);
      instructions.push(readInstruction(reader, pool));
    }
    for (const instruction of instructions) {
      const { pc, targets } = instruction;
      if (targets.length > 0) instruction.targets = targets.map((offset) => this.indexByPc.get(pc + offset) ?? -1);
    }
  }

  /** Obfuscators leave ranges that end inside an instruction, or past the code. */
  private readHandler(reader: ByteReader, pool: ConstantPool): Handler {
    const start = this.firstFrom(reader.u2());
    const end = this.firstFrom(reader.u2());
    const target = this.indexByPc.get(reader.u2()) ?? -1;
    const type = reader.u2();
    return { start, end, target, className: type === 0 ? undefined : pool.className(type) };
  }

  private firstFrom(pc: number): number {
    const index = this.indexByPc.get(pc) ?? this.instructions.findIndex((instruction) => instruction.pc >= pc);
    return index < 0 ? this.instructions.length : index;
  }

  at(index: number): Instruction {
    return this.instructions[index] as Instruction;
  }

  handlersAt(index: number): Handler[] {
    return this.handlers.filter(({ start, end }) => index >= start && index < end);
  }

  /** The instruction that handles an exception thrown at another. Where there is none, throws it on. */
  findHandler(index: number, error: Reference): number {
    for (const { start, end, target, className } of this.handlers) {
      if (index >= start && index < end && (!className || error.$class.hasAncestor(className))) return target;
    }
    throw error;
  }

  /** Where control can go from an instruction, exceptions aside. */
  successors(index: number): readonly number[] {
    const { fallsThrough, targets, kind } = this.at(index);
    if (!fallsThrough) return targets;
    return kind === Kind.Branch ? [...targets, index + 1] : [index + 1];
  }

  /** The source line of an instruction, where the class file tells. */
  lineOf(index: number): number | undefined {
    const pc = this.instructions[index]?.pc;
    if (!this.lineTable || pc === undefined) return undefined;
    const reader = new ByteReader(this.lineTable.subarray(2));
    let best: { start: number; line: number } | undefined;
    while (reader.remaining >= 4) {
      const entry = { start: reader.u2(), line: reader.u2() };
      if (entry.start <= pc && entry.start >= (best?.start ?? 0)) best = entry;
    }
    return best?.line;
  }
}
