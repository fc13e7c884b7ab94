import type { Instance } from '../life-cycle/instance.ts';
import type { Mounter } from '../mounting/mounter.ts';
import { hookPrototype } from './prototype-hook.ts';

/** What HTMLAppletElement reflected. */
const REFLECTED = 'align alt archive code codeBase height hspace name object vspace width'.split(' ');

/** DOM members that came after applets' time, or that do nothing useful on one. An applet's own of that name wins. */
const YIELDING =
  'after animate append before blur click focus normalize prepend scroll scrollBy scrollTo translate'.split(' ');

/** What promises, JSON and old libraries ask of any element. Such a question must not make an applet load. */
const PROBES = /^(?:then|toJSON|_|\$|jQuery|sizzle|sizcache|jquery$|nodeIndex$|length$|window$)/;

/** Methods that every applet had, from java.applet.Applet or from the browser. */
function appletMethods(instance: Instance): Record<string, (...args: unknown[]) => unknown> {
  const { context } = instance;
  return {
    start: () => instance.start(),
    stop: () => instance.stop(),
    isActive: () => instance.isStarted,
    getParameter: (name) => context.getParameter(String(name)) ?? null,
    getDocumentBase: () => context.getDocumentBase(),
    getCodeBase: () => context.getCodeBase(),
    focus: () => context.view.focus(),
    requestFocus: () => context.view.focus(),
    showStatus: (text) => context.showStatus(String(text)),
  };
}

function memberOf(instance: Instance, name: string): { value: unknown } | undefined {
  const { applet } = instance;
  if (applet?.members?.has(name)) return { value: applet.members.get(name) };
  const methods = [applet?.methods ?? {}, appletMethods(instance)].find((table) => Object.hasOwn(table, name));
  return methods && { value: (...args: unknown[]) => methods[name]?.(...args) };
}

/** Makes applets' members those of their elements. */
export function exposeMembers(mounter: Mounter): void {
  const native = new Set(Object.getOwnPropertyNames(Object.prototype));
  for (const name in HTMLElement.prototype) if (!YIELDING.includes(name)) native.add(name);

  const instanceFor = (element: HTMLElement, name: string): Instance | undefined =>
    native.has(name) || PROBES.test(name) ? undefined : mounter.demand(element);
  const isReflected = (element: HTMLElement, name: string): boolean =>
    REFLECTED.includes(name) && element.localName === 'applet';

  for (const { prototype } of [HTMLUnknownElement, HTMLObjectElement, HTMLEmbedElement]) {
    hookPrototype<HTMLElement>(prototype, {
      get(element, name) {
        if (isReflected(element, name)) return { value: element.getAttribute(name) ?? '' };
        const instance = instanceFor(element, name);
        return instance && memberOf(instance, name);
      },
      set(element, name, value) {
        if (isReflected(element, name)) {
          element.setAttribute(name, String(value));
          return true;
        }
        const members = native.has(name) || PROBES.test(name) ? undefined : mounter.mounted(element)?.applet?.members;
        if (!members?.has(name)) return false;
        members.set(name, value);
        return true;
      },
    });
  }
}
