import { slotsOf } from '../class-file/descriptor.ts';
import type { Code } from '../code/code.ts';
import { type Instruction, Kind } from '../code/instruction.ts';

export interface LiveLocal {
  readonly slot: number;
  /** How it is next read: as an int (or half a long), as a floating-point number, or as a reference. */
  readonly type: (typeof TYPES)[number];
}

const TYPES = ['I', 'D', 'L'] as const;
const BIT_OF_TYPE: Readonly<Record<string, bigint>> = { I: 0b001n, J: 0b001_001n, F: 0b010n, D: 0b010n, L: 0b100n };

function reads({ kind, type, index }: Instruction): bigint {
  const isRead = kind === Kind.Load || kind === Kind.Increment || kind === Kind.Ret;
  return isRead ? (BIT_OF_TYPE[type] as bigint) << BigInt(index * TYPES.length) : 0n;
}

function writes({ kind, type, index }: Instruction): bigint {
  return kind === Kind.Store ? (slotsOf(type) === 2 ? 0b111_111n : 0b111n) << BigInt(index * TYPES.length) : 0n;
}

/**
 * Which locals matter before each instruction. Only those are saved when a frame leaves the stack: a dead one would keep
 * values of mixed types alive round loops, and the JavaScript engine would then box every number in it.
 */
export class Liveness {
  /** A bit for each type of each local. */
  private readonly live: bigint[];

  constructor(code: Code) {
    const steps = code.instructions
      .map((instruction, index) => ({ instruction, index }))
      .filter(({ instruction }) => instruction.base >= 0)
      .map(({ instruction, index }) => ({
        index,
        read: reads(instruction),
        kept: ~writes(instruction),
        successors: code.successors(index),
        handlers: code.handlersAt(index).map(({ target }) => target),
      }))
      .reverse();
    const live = code.instructions.map(() => 0n);
    const union = (indices: readonly number[]): bigint => indices.reduce((all, next) => all | (live[next] ?? 0n), 0n);
    for (let changed = true; changed; ) {
      changed = false;
      for (const { index, read, kept, successors, handlers } of steps) {
        const before = read | (union(successors) & kept) | union(handlers);
        changed ||= before !== live[index];
        live[index] = before;
      }
    }
    this.live = live;
  }

  before(index: number): LiveLocal[] {
    const locals: LiveLocal[] = [];
    for (let bits = this.live[index] as bigint, slot = 0; bits > 0n; bits >>= BigInt(TYPES.length), slot++) {
      const mask = Number(bits & 0b111n);
      // One that is read in several ways, as happens round subroutines, is taken as it is.
      if (mask > 0) locals.push({ slot, type: TYPES[Math.log2(mask)] ?? 'L' });
    }
    return locals;
  }
}
