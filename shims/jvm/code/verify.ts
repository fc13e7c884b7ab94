// Checks that code has one stack depth at each instruction and stays within its locals and its instructions. Types are
// not checked here, as that would load classes early and refuse what period VMs ran. Instead a value of the wrong type
// can do no harm: fields and methods have made-up property names, and the library checks whatever enters it.
import { slotsOf } from '../class-file/descriptor.ts';
import { FormatError } from '../class-file/format-error.ts';
import type { Code } from './code.ts';
import { Kind } from './instruction.ts';

function refuse(reason: string): never {
  throw new FormatError(reason, 'VerifyError');
}

/** Gives each `ret` its targets: the instructions after those calls, at its depth, whose subroutines use its local. */
function connectSubroutines({ instructions }: Code): void {
  const calls = instructions.flatMap(({ kind, targets, base }, index) => {
    if (kind !== Kind.Jsr || base < 0 || index + 1 === instructions.length) return [];
    const first = instructions[targets[0] as number];
    return [{ base, local: first?.kind === Kind.Store ? first.index : undefined, next: index + 1 }];
  });
  for (const instruction of instructions) {
    if (instruction.kind !== Kind.Ret) continue;
    instruction.targets = calls
      .filter(({ base, local }) => base === instruction.base && (local ?? instruction.index) === instruction.index)
      .map(({ next }) => next);
  }
}

/** Sets the `base` of each instruction that can be reached, and gives the number of slots that a frame needs. */
export function verify(code: Code, returns: string): number {
  const { instructions, localCount } = code;
  const pending: number[] = [];
  let slotCount = localCount;

  const reach = (index: number, top: number): void => {
    const instruction = instructions[index] ?? refuse('it jumps or runs to where there is no instruction');
    const base = top - instruction.pops;
    if (instruction.base < 0) pending.push(index);
    else if (instruction.base !== base) refuse(`the stack has two depths at offset ${instruction.pc}`);
    if (base < localCount) refuse(`the stack is empty at offset ${instruction.pc}`);
    instruction.base = base;
    slotCount = Math.max(slotCount, top);
  };

  reach(0, localCount);
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    const { kind, base, pops, pushes, type, index: local, pc } = code.at(index);
    const usesLocal = kind === Kind.Load || kind === Kind.Store || kind === Kind.Increment || kind === Kind.Ret;
    if (usesLocal && local + slotsOf(type) > localCount) refuse(`there is no local ${local} at offset ${pc}`);
    if (kind === Kind.Return && pops !== slotsOf(returns)) refuse(`the wrong type is returned at offset ${pc}`);
    if (kind !== Kind.Ret) for (const next of code.successors(index)) reach(next, base + pushes);
    // A subroutine that never returns may be called from the last instruction.
    if (kind === Kind.Jsr && index + 1 < instructions.length) reach(index + 1, base);
    for (const { target } of code.handlersAt(index)) reach(target, localCount + 1);
  }
  connectSubroutines(code);
  return slotCount;
}
