// Turns a method into one JavaScript function. Compiled code never waits, loads or links: for any of those it saves its
// variables in a frame and leaves, and the interpreter goes on from that frame until it meets a hot loop.
import type { BytecodeMethod } from '../classes/bytecode-method.ts';
import { generate } from '../generate.ts';
import { BytecodeFrame } from '../interpreter/bytecode-frame.ts';
import { interpret } from '../interpreter/interpret.ts';
import { nameCompiledFunction } from '../stack-trace.ts';
import type { Callable, Value } from '../values.ts';
import { BodyWriter, TURNS_PER_REFUEL } from './body-writer.ts';
import { buildFlowGraph } from './flow-graph.ts';
import { Liveness } from './liveness.ts';
import { coerce, type Exit, Unit } from './unit.ts';

/** Past these, compiling would itself hold up the page. */
const MAX_BLOCKS = 3000;
const MAX_SLOTS = 1000;

/** From `LoopCode`: the interpreter is to go on with the frame. */
export const TRAPPED: symbol = Symbol();

/** Goes on with a frame that is at the start of a loop. */
export type LoopCode = (frame: BytecodeFrame) => Value | undefined | symbol;

type Leave = (
  exit: number,
  values: readonly (Value | undefined)[],
  frame?: BytecodeFrame,
) => Value | undefined | symbol;

function leaver(method: BytecodeMethod, exits: readonly Exit[]): Leave {
  const { generation } = method;
  return (exit, values, given) => {
    const { kind, index, slots } = exits[exit] as Exit;
    const frame = given ?? new BytecodeFrame(method, index);
    frame.index = index;
    slots.forEach((slot, place) => {
      frame.slots[slot] = values[place] ?? null;
    });
    if (kind !== 'trap') return frame.suspend(kind === 'calling');
    method.giveUpCompiledCode(generation);
    return given ? TRAPPED : interpret(frame);
  };
}

/** How a function starts: its parameters, the first values of its slots, and what else `leave` is given. */
interface Opening {
  readonly parameters: readonly string[];
  readonly values: ReadonlyMap<number, string>;
  readonly frame: string;
}

function compile<T>(method: BytecodeMethod, entry: number, open: (unit: Unit) => Opening): T | undefined {
  const { code, slotCount } = method.body;
  const blocks = buildFlowGraph(method, entry);
  if (blocks.size > MAX_BLOCKS || slotCount > MAX_SLOTS) return undefined;
  try {
    const unit = new Unit(method, new Liveness(code));
    const body = new BodyWriter(unit, blocks).write(entry);
    const { parameters, values, frame } = open(unit);
    const slots = Array.from(
      { length: slotCount },
      (_, slot) => `${unit.variable(slot)}=${values.get(slot) ?? 'null'}`,
    );
    const savedCount = Math.max(0, ...unit.exits.map((exit) => exit.slots.length));
    const saved = Array.from({ length: savedCount }, (_, place) => `x${place}`);
    const variables = [...slots, ...saved, 'exit', 'entry', `turns=${TURNS_PER_REFUEL}`];
    const leave = `return ${unit.constant(leaver(method, unit.exits))}(exit,[${saved}]${frame})`;
    const source = `(${parameters}){let ${variables};leave:{${body}}\n${leave}}`;
    const lines = source.split('\n').map((line) => Number(/^\/\*(\d+)/.exec(line)?.[1] ?? -1));
    // The parentheses have it compiled now, while a lack of stack can still be caught.
    return generate<T>(unit.scope, `(function ${nameCompiledFunction(method, lines)}${source})`);
  } catch (error) {
    // Nested too deeply for the JavaScript engine's parser, or for ours.
    if (error instanceof Error && /^(Range|Internal)Error$/.test(error.name)) return undefined;
    throw error;
  }
}

/** Undefined for a method that must stay with the interpreter. */
export function compileMethod(method: BytecodeMethod): Callable | undefined {
  return compile(method, 0, ({ liveness }) => {
    const types = new Map(liveness.before(0).map(({ slot, type }) => [slot, type]));
    const values = new Map(method.argumentOffsets.map((slot) => [slot, coerce(`a${slot}`, types.get(slot) ?? 'L')]));
    if (!method.isStatic) values.set(0, 'this');
    return { parameters: method.argumentOffsets.map((slot) => `a${slot}`), values, frame: '' };
  });
}

export function compileLoop(method: BytecodeMethod, header: number): LoopCode | undefined {
  return compile(method, header, ({ liveness, code }) => {
    const { base, pops } = code.at(header);
    const values = new Map(
      liveness.before(header).map(({ slot, type }) => [slot, coerce(`frame.slots[${slot}]`, type)]),
    );
    for (let slot = code.localCount; slot < base + pops; slot++) values.set(slot, `frame.slots[${slot}]`);
    return { parameters: ['frame'], values, frame: ',frame' };
  });
}
