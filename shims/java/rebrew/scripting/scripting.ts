import type { ScriptMembers } from '../../../host/api/port.ts';
import { Access } from '../../../jvm/class-file/access.ts';
import { dotted, isReference } from '../../../jvm/class-file/descriptor.ts';
import { ArrayClass } from '../../../jvm/classes/array-class.ts';
import type { Field } from '../../../jvm/classes/field.ts';
import type { JavaClass } from '../../../jvm/classes/java-class.ts';
import type { Method } from '../../../jvm/classes/method.ts';
import { cpu } from '../../../jvm/cpu.ts';
import { readElement, writeElement } from '../../../jvm/interpreter/array-access.ts';
import { longToDouble } from '../../../jvm/long.ts';
import { call } from '../../../jvm/threads/blocking.ts';
import type { Blocking, Value } from '../../../jvm/values.ts';
import { JavaBoolean } from '../../lang/boolean.ts';
import { JavaNumber } from '../../lang/number.ts';
import type { JavaObject } from '../../lang/object.ts';
import { JavaString } from '../../lang/string.ts';
import { ScriptObject } from '../../netscape/javascript/js-object.ts';
import { BytecodeApplet } from '../applet/bytecode-applet.ts';
import type { Sandbox } from '../sandbox.ts';
import { type Conversion, conversionOf, type Unwrap } from './conversions.ts';
import { MemberIndex } from './members.ts';
import { ScriptCalls, ScriptMistake } from './script-calls.ts';

type Wait = (() => Blocking<unknown>) | undefined;

/** The Java object behind each proxy, whichever applet it came from. */
const targets = new WeakMap<object, JavaObject>();

function createScripting(sandbox: Sandbox): Scripting {
  return new Scripting(sandbox);
}

export function scriptingOf(sandbox: Sandbox): Scripting {
  return sandbox.local(createScripting);
}

/** One applet's Java objects as page scripts see them: their public methods and fields. */
export class Scripting {
  private readonly index = new MemberIndex();
  private readonly proxies = new WeakMap<JavaObject, object>();
  private readonly calls: ScriptCalls;

  constructor(private readonly sandbox: Sandbox) {
    this.calls = new ScriptCalls(sandbox);
  }

  readonly unwrap: Unwrap = (value) => {
    const isElement = (value as Partial<Element>).nodeType !== undefined && !targets.has(value as object);
    const applet =
      isElement && this.sandbox.context.getApplets().find(({ context }) => context.element === value)?.applet;
    return applet instanceof BytecodeApplet ? applet.javaApplet : targets.get(value as object);
  };

  /** `first` is what each use must wait for. */
  membersOf(object: JavaObject, first?: Wait): ScriptMembers {
    const find = (name: string): ReturnType<MemberIndex['find']> => this.index.find(object.$class, name);
    return {
      has: (name) => find(name) !== undefined,
      get: (name) => {
        const { methods = [], field } = find(name) ?? {};
        if (methods.length === 0) return field && this.calls.run(this.read(field, object), true, first);
        const hasResult = methods.some(({ signature }) => signature.returns !== 'V');
        return (...args: unknown[]) => this.calls.run(this.invoke(methods, object, args), hasResult, first);
      },
      set: (name, value) => {
        const field = find(name)?.field;
        if (field && !field.is(Access.Final)) this.calls.run(this.write(field, object, value), false, first);
      },
    };
  }

  /** Strings, numbers and booleans become the script's own; other objects are seen through a proxy. */
  toScript(object: JavaObject | null): unknown {
    if (object === null) return null;
    if (object instanceof JavaString) return object._text;
    if (object instanceof JavaBoolean) return object.booleanValue();
    if (object instanceof JavaNumber && object.$class.packageName === 'java/lang/') return object.doubleValue();
    if (object instanceof ScriptObject) return object._target;
    const proxy = this.proxies.get(object) ?? this.createProxy(object);
    this.proxies.set(object, proxy);
    targets.set(proxy, object);
    return proxy;
  }

  private valueToScript(value: Value | undefined, descriptor: string): unknown {
    if (isReference(descriptor)) return this.toScript(value as JavaObject | null);
    if (descriptor === 'J') return longToDouble(value as number, cpu.high);
    return descriptor === 'V' ? undefined : descriptor === 'Z' ? value !== 0 : value;
  }

  private createProxy(object: JavaObject): object {
    const members =
      object.$class instanceof ArrayClass ? this.elementsOf(object, object.$class) : this.membersOf(object);
    const text = (): unknown => (members.get('toString') as () => unknown)();
    return new Proxy(Object.create(null), {
      has: (_, name) => typeof name === 'string' && members.has(name),
      get: (_, name) => (typeof name === 'string' ? members.get(name) : name === Symbol.toPrimitive ? text : undefined),
      set(_, name, value) {
        if (typeof name === 'string') members.set(name, value);
        return true;
      },
    });
  }

  private elementsOf(array: JavaObject, { component }: ArrayClass): ScriptMembers {
    const members = this.membersOf(array);
    const { length } = array as JavaObject & { length: number };
    const isIndex = (name: string): boolean => /^\d+$/.test(name) && Number(name) < length;
    return {
      has: (name) => name === 'length' || isIndex(name) || members.has(name),
      get: (name) => {
        if (!isIndex(name)) return name === 'length' ? length : members.get(name);
        return this.valueToScript(readElement(array, Number(name)), component.descriptor);
      },
      set: (name, value) => {
        if (isIndex(name)) writeElement(array, Number(name), this.fit(value, component).convert(), cpu.high);
      },
    };
  }

  private fit(value: unknown, type: JavaClass): Conversion {
    const conversion = conversionOf(value, type, this.unwrap);
    if (!conversion) throw new ScriptMistake(`The value cannot be a Java ${dotted(type.name)}.`);
    return conversion;
  }

  private *typeOf({ owner }: Field | Method, descriptor: string): Blocking<JavaClass> {
    return yield* (owner.loader ?? this.sandbox.loader).loadType(descriptor);
  }

  private *read(field: Field, object: JavaObject): Blocking<unknown> {
    if (field.isStatic) yield* field.owner.initialize();
    return this.valueToScript(field.get(object), field.descriptor);
  }

  private *write(field: Field, object: JavaObject, value: unknown): Blocking {
    field.set(object, this.fit(value, yield* this.typeOf(field, field.descriptor)).convert(), cpu.high);
  }

  private *chooseOverload(methods: readonly Method[], args: readonly unknown[]): Blocking<[Method, Conversion[]]> {
    let best: { method: Method; conversions: Conversion[]; cost: number } | undefined;
    for (const method of methods.filter(({ signature }) => signature.parameters.length === args.length)) {
      const conversions: Conversion[] = [];
      for (const [place, descriptor] of method.signature.parameters.entries()) {
        const conversion = conversionOf(args[place], yield* this.typeOf(method, descriptor), this.unwrap);
        if (conversion) conversions.push(conversion);
      }
      const cost = conversions.reduce((sum, each) => sum + each.cost, 0);
      if (conversions.length === args.length && cost < (best?.cost ?? Infinity)) best = { method, conversions, cost };
    }
    if (!best) throw new ScriptMistake(`These ${args.length} arguments fit none of: ${methods.join('; ')}.`);
    return [best.method, best.conversions];
  }

  private *invoke(methods: readonly Method[], object: JavaObject, args: readonly unknown[]): Blocking<unknown> {
    const [method, conversions] = yield* this.chooseOverload(methods, args);
    const { parameters, returns } = method.signature;
    const operands = conversions.flatMap(({ convert }, place) =>
      parameters[place] === 'J' ? [convert(), cpu.high] : [convert()],
    );
    return this.valueToScript(yield* call(method.select(object), object, operands), returns);
  }
}
