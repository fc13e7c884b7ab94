import { evaluateIn } from '../../../host/navigation.ts';
import type { Applet } from '../../applet/applet.ts';
import type { ObjectArray } from '../../lang/arrays.ts';
import { identityHashCode } from '../../lang/identity-hash.ts';
import { JavaObject } from '../../lang/object.ts';
import { currentSandbox } from '../../rebrew/sandbox.ts';
import { toObject } from '../../rebrew/scripting/conversions.ts';
import { scriptingOf } from '../../rebrew/scripting/scripting.ts';
import { JSException } from './js-exception.ts';

/** An object of the page's scripts. MAYSCRIPT is not asked for, as the later plug-ins did not. */
export abstract class JSObject extends JavaObject {
  static getWindow(_applet: Applet): JSObject {
    return new ScriptObject(currentSandbox().context.element.ownerDocument.defaultView as Window);
  }

  abstract getMember(name: string): JavaObject | null;
  abstract setMember(name: string, value: JavaObject | null): void;
  abstract removeMember(name: string): void;
  abstract getSlot(index: int): JavaObject | null;
  abstract setSlot(index: int, value: JavaObject | null): void;
  abstract call(name: string, args: ObjectArray | null): JavaObject | null;
  abstract eval(script: string): JavaObject | null;
}

function toScript(value: JavaObject | null): unknown {
  return scriptingOf(currentSandbox()).toScript(value);
}

/** Does something to the page, and gives its result as Java's. What the page throws becomes a JSException. */
function attempt(action: () => unknown): JavaObject | null {
  try {
    return toObject(action(), scriptingOf(currentSandbox()).unwrap);
  } catch (error) {
    throw new JSException(String(error));
  }
}

export class ScriptObject extends JSObject {
  constructor(readonly _target: object) {
    super();
  }

  override getMember(name: string): JavaObject | null {
    return attempt(() => Reflect.get(this._target, name));
  }

  override setMember(name: string, value: JavaObject | null): void {
    attempt(() => Reflect.set(this._target, name, toScript(value)));
  }

  override removeMember(name: string): void {
    attempt(() => Reflect.deleteProperty(this._target, name));
  }

  override getSlot(index: int): JavaObject | null {
    return this.getMember(String(index));
  }

  override setSlot(index: int, value: JavaObject | null): void {
    this.setMember(String(index), value);
  }

  override call(name: string, args: ObjectArray | null): JavaObject | null {
    return attempt(() => {
      const method: unknown = Reflect.get(this._target, name);
      if (typeof method !== 'function') throw new TypeError(`${name} is not a function`);
      return method.apply(this._target, args?.items.map(toScript) ?? []);
    });
  }

  /** In a window's global scope; for any other object, with its members in scope and itself as `this`. */
  override eval(script: string): JavaObject | null {
    const { context } = currentSandbox();
    const target = this._target as Partial<typeof globalThis>;
    return attempt(() => {
      if (target === context.element.ownerDocument.defaultView) return context.evaluate(script);
      if (target.window === target) return evaluateIn(target.window, script);
      return (context.evaluate('(function(){with(this)return eval(arguments[0])})') as (text: string) => unknown).call(
        target,
        script,
      );
    });
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof ScriptObject && other._target === this._target;
  }

  override hashCode(): int {
    return identityHashCode(this._target);
  }

  override toString(): string {
    return `${attempt(() => String(this._target))}`;
  }
}
