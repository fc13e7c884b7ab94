import { Access } from '../class-file/access.ts';
import type { MemberInfo } from '../class-file/class-file.ts';
import { slotsOf } from '../class-file/descriptor.ts';
import { FormatError } from '../class-file/format-error.ts';
import { Code } from '../code/code.ts';
import { verify } from '../code/verify.ts';
import { compileLoop, compileMethod, type LoopCode } from '../compiler/compile.ts';
import { BytecodeFrame } from '../interpreter/bytecode-frame.ts';
import { interpret } from '../interpreter/interpret.ts';
import { machine } from '../machine.ts';
import { synchronize } from '../threads/monitor.ts';
import { javaError } from '../throwing.ts';
import type { Callable, Reference, Value } from '../values.ts';
import type { BytecodeClass } from './bytecode-class.ts';
import { Method } from './method.ts';

export interface Body {
  readonly code: Code;
  readonly slotCount: number;
}

/** A method from a class file. It is decoded when first called, interpreted while cold, and compiled once hot. */
export class BytecodeMethod extends Method {
  declare readonly owner: BytecodeClass;
  /** How often its compiled code was given up. Calls that are under way may still be running older code. */
  generation = 0;
  private decoded: Body | undefined;
  /** Calls and turns of loops in the interpreter, since compiled code was last given up. */
  private heat = 0;
  private threshold = machine.compileThreshold;
  private readonly loops = new Map<number, { heat: number; code: LoopCode | undefined }>();

  constructor(
    owner: BytecodeClass,
    readonly info: MemberInfo,
  ) {
    super(owner, info.name, info.descriptor, info.access);
    if (info.attributes.has('Code')) this.use(this.interpreted());
    else if (this.is(Access.Native)) {
      this.code = () => {
        throw javaError('UnsatisfiedLinkError', this.toString());
      };
    }
  }

  get body(): Body {
    this.decoded ??= this.decode();
    return this.decoded;
  }

  private decode(): Body {
    const { parameters, returns } = this.signature;
    const argumentSlots = parameters.reduce((sum, type) => sum + slotsOf(type), this.isStatic ? 0 : 1);
    try {
      const code = new Code(this.info.attributes.get('Code') as Uint8Array, this.owner.file.pool, argumentSlots);
      return { code, slotCount: verify(code, returns) };
    } catch (error) {
      throw error instanceof FormatError ? this.owner.loader.damaged(this.owner.name, error, this) : error;
    }
  }

  private use(code: Callable): void {
    const lockOf = (receiver: Reference): Reference => (this.isStatic ? machine.core.mirrorOf(this.owner) : receiver);
    this.setCode(this.is(Access.Synchronized) && !this.name.startsWith('<') ? synchronize(code, lockOf) : code);
  }

  private interpreted(): Callable {
    const method = this;
    return function (this: Reference, ...args: Value[]): Value | undefined {
      const compiled = ++method.heat > method.threshold ? method.compile() : undefined;
      if (compiled) return compiled.apply(this, args);
      const frame = new BytecodeFrame(method, 0);
      if (!method.isStatic) frame.slots[0] = this;
      const offsets = method.argumentOffsets;
      for (let index = 0; index < offsets.length; index++) frame.slots[offsets[index] as number] = args[index] as Value;
      return interpret(frame);
    };
  }

  private compile(): Callable | undefined {
    const compiled = compileMethod(this);
    if (compiled) this.use(compiled);
    else this.threshold = Infinity;
    return compiled;
  }

  /** Counts a turn of the loop that begins at an instruction, and tells whether there is compiled code for it. */
  turnLoop(header: number): boolean {
    if (this.threshold === Infinity) return false;
    this.heat++;
    const loop = this.loops.get(header) ?? { heat: 0, code: undefined };
    if (loop.heat++ === 0) this.loops.set(header, loop);
    if (!loop.code && loop.heat > this.threshold * 2) {
      loop.code = compileLoop(this, header);
      if (!loop.code) this.threshold = Infinity;
    }
    return loop.code !== undefined;
  }

  compiledLoop(header: number): LoopCode {
    return this.loops.get(header)?.code as LoopCode;
  }

  /** Compiled code met an instruction that had never run. Each time, the method waits longer to be compiled again. */
  giveUpCompiledCode(generation: number): void {
    if (generation !== this.generation) return;
    this.generation++;
    this.heat = 0;
    this.threshold = this.threshold * 1.25 + 1;
    this.loops.clear();
    this.use(this.interpreted());
  }
}
