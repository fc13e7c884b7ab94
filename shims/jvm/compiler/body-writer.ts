import { type Instruction, Kind } from '../code/instruction.ts';
import { outOfTime } from '../threads/scheduler.ts';
import { toThrowable } from '../throwing.ts';
import { BlockWriter } from './block-writer.ts';
import { comparesAndBranches, JUMP_WRITERS, type Jump, writeBranch } from './branches.ts';
import type { Block } from './flow-graph.ts';
import { WRITERS } from './instructions.ts';
import { findRegions, isLoop, type Loop, type Region } from './regions.ts';
import type { Unit } from './unit.ts';

/** A loop that calls nothing counts its turns in a variable, and takes fuel for this many at a time. */
export const TURNS_PER_REFUEL = 256;

function mayTakeLong({ kind }: Instruction): boolean {
  return (kind >= Kind.InvokeVirtual && kind <= Kind.InvokeDynamic) || kind === Kind.NewArray;
}

/**
 * Writes blocks as structured JavaScript. A jump forward breaks out of a labelled block that ends where its target
 * begins, and a jump back continues a loop; a loop with several entries is told by `entry` which to take.
 */
export class BodyWriter {
  private readonly loopByEntry = new Map<Block, Loop>();
  /** For each label that was jumped to: how many blocks had been written before the first such jump. */
  private readonly firstUse = new Map<string, number>();
  private written = 0;

  constructor(
    private readonly unit: Unit,
    private readonly blocks: ReadonlyMap<number, Block>,
  ) {}

  write(entry: number): string {
    const first = this.blocks.get(entry) as Block;
    const region = findRegions(this.blocks, first);
    this.noteLoops(region);
    // Recursion can spin without any loop.
    const check = this.callsOut(this.blocks.values()) ? this.fuelCheck(new BlockWriter(this.unit, entry), 1) : '';
    return `${check}entry=${entry};${this.writeRegion(region, '')}`;
  }

  private noteLoops(region: Region): void {
    for (const loop of region.filter(isLoop)) {
      for (const entry of loop.entries) this.loopByEntry.set(entry, loop);
      this.noteLoops(loop.body);
    }
  }

  private callsOut(blocks: Iterable<Block>): boolean {
    return [...blocks].some(({ start, last }) => this.unit.code.instructions.slice(start, last + 1).some(mayTakeLong));
  }

  private fuelCheck(block: BlockWriter, cost: number): string {
    return `if((cpu.fuel-=${cost})<0&&${this.unit.constant(outOfTime)}())${block.exit('before')}`;
  }

  private labelOf(item: Block | Loop): string {
    return isLoop(item) ? `before${item.entries[0]?.start}` : `block${item.start}`;
  }

  private breakTo(item: Block | Loop): string {
    const label = this.labelOf(item);
    if (!this.firstUse.has(label)) this.firstUse.set(label, this.written);
    return `break ${label};`;
  }

  private jumpFrom(from: Block, next: Block | Loop | undefined): Jump {
    return (target, isLast) => {
      const to = this.blocks.get(target) as Block;
      const loop = this.loopByEntry.get(to);
      const choice = loop && loop.entries.length > 1 ? `entry=${target};` : '';
      if (loop?.members.has(from)) return `${choice}continue loop${loop.entries[0]?.start};`;
      return choice + (isLast && (loop ?? to) === next ? '' : this.breakTo(loop ?? to));
    };
  }

  /** Each label encloses no more than it must, to keep the nesting shallow. */
  private writeRegion(region: Region, opening: string): string {
    const chunks = [{ first: this.written++, text: opening }];
    for (const [place, item] of region.entries()) {
      const label = this.labelOf(item);
      const firstUse = this.firstUse.get(label);
      if (firstUse !== undefined) {
        const enclosed = chunks.splice(
          Math.max(
            chunks.findLastIndex(({ first }) => first <= firstUse),
            0,
          ),
        );
        chunks.push({
          first: enclosed[0]?.first ?? 0,
          text: `${label}:{${enclosed.map(({ text }) => text).join('')}}`,
        });
      }
      const first = this.written;
      chunks.push({ first, text: isLoop(item) ? this.writeLoop(item) : this.writeBlock(item, region[place + 1]) });
      this.written++;
    }
    return chunks.map(({ text }) => text).join('');
  }

  private writeLoop({ entries, body }: Loop): string {
    const cases = entries.length > 1 ? entries.map((block) => `case ${block.start}:${this.breakTo(block)}`) : [];
    const dispatch = cases.length > 0 ? `switch(entry){${cases.join('')}}` : '';
    return `loop${entries[0]?.start}:for(;;){${this.writeRegion(body, dispatch)}}`;
  }

  private writeBlock(block: Block, next: Block | Loop | undefined): string {
    const writer = new BlockWriter(this.unit, block.start);
    const loop = this.loopByEntry.get(block);
    if (loop && this.callsOut(loop.members)) writer.write(this.fuelCheck(writer, 1));
    else if (loop) writer.write(`if(--turns<0){turns=${TURNS_PER_REFUEL};${this.fuelCheck(writer, TURNS_PER_REFUEL)}}`);
    const jump = this.jumpFrom(block, next);
    this.writeInstructions(writer, block, jump);
    if (block.handlers.length === 0) return `{${writer.text}}`;
    const { unit } = this;
    const caught = unit.variable(unit.code.localCount);
    const cases = block.handlers.map((target) => `case ${target}:${jump(target)}`);
    const search = `${unit.constant(unit.code)}.findHandler(${block.start},${caught}=${unit.constant(toThrowable)}(thrown))`;
    return `try{${writer.text}}catch(thrown){switch(${search}){${cases.join('')}}}`;
  }

  private writeInstructions(writer: BlockWriter, { start, last, traps }: Block, jump: Jump): void {
    const { code } = this.unit;
    const fused = last > start && comparesAndBranches(code.at(last - 1), code.at(last));
    for (let index = start; index < last - (fused ? 1 : 0); index++) {
      writer.begin(index);
      WRITERS[writer.instruction.kind]?.(writer);
    }
    writer.begin(last);
    const { kind, fallsThrough } = writer.instruction;
    const writeJump = JUMP_WRITERS[kind];
    if (traps) writer.write(writer.exit('trap'));
    else if (fused) writeBranch(writer, jump, code.at(last - 1));
    else if (writeJump) writeJump(writer, jump);
    else {
      WRITERS[kind]?.(writer);
      if (!fallsThrough) return;
      writer.flush();
      writer.write(jump(last + 1, true));
    }
  }
}
