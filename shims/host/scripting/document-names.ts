import { EMBEDDING_TAGS } from '../../embedding/read-embedding.ts';
import type { Mounter } from '../mounting/mounter.ts';
import { hookPrototype } from './prototype-hook.ts';

const FORMS = EMBEDDING_TAGS.join();
const NAMING = ['name', 'id'];

/** The names by which scripts knew an applet: its own, and those of the forms nested in it for other browsers. */
function namesOf(element: Element): string[] {
  return [element, ...element.querySelectorAll(FORMS)]
    .flatMap((form) => NAMING.map((attribute) => form.getAttribute(attribute) ?? ''))
    .filter((name) => name !== '');
}

function findNamed(elements: readonly Element[], name: string): Element | undefined {
  return elements.find((element) => namesOf(element).includes(name));
}

/** A live HTMLCollection. It can also be called, as in Internet Explorer: `document.applets(0)`. */
function liveCollection(list: () => Element[]): unknown {
  const lookUp = (key: unknown): Element | undefined =>
    /^\d+$/.test(String(key)) ? list()[Number(key)] : findNamed(list(), String(key));
  const item = (key: unknown): Element | null => lookUp(key) ?? null;
  const members: Record<string | symbol, unknown> = {
    item,
    namedItem: (name: unknown) => findNamed(list(), String(name)) ?? null,
    [Symbol.iterator]: () => list()[Symbol.iterator](),
    [Symbol.toStringTag]: 'HTMLCollection',
  };
  return new Proxy((key: unknown) => item(key), {
    get(_, key) {
      if (key === 'length') return list().length;
      return members[key] ?? (typeof key === 'string' ? lookUp(key) : undefined);
    },
    has: (_, key) => key === 'length' || key in members || (typeof key === 'string' && lookUp(key) !== undefined),
    ownKeys: () => Object.keys(list()),
    getOwnPropertyDescriptor(_, key) {
      const value = typeof key === 'string' ? lookUp(key) : undefined;
      return value && { value, enumerable: true, configurable: true };
    },
  });
}

/** Puts back `document.applets` and `document.NAME`, and makes `document.embeds` give the scriptable elements. */
export function exposeInDocument(mounter: Mounter): void {
  const appletRound = (embed: Element): Element => mounter.elements().find((applet) => applet.contains(embed)) ?? embed;
  const applets = liveCollection(() => mounter.elements());
  const embeds = liveCollection(() => [...document.querySelectorAll('embed')].map(appletRound));
  for (const [name, value] of Object.entries({ applets, embeds, plugins: embeds })) {
    Object.defineProperty(document, name, { get: () => value, configurable: true });
  }
  hookPrototype(Document.prototype, {
    has: (name) => findNamed(mounter.elements(), name) !== undefined,
    get(owner, name) {
      const value = owner !== document || name in Node.prototype ? undefined : findNamed(mounter.elements(), name);
      return value && { value };
    },
  });
}

/** Where two forms of one applet share a name, the browser gives a collection for it. The outer form keeps it. */
function dropRepeatedNames(element: Element): void {
  const own = NAMING.map((attribute) => element.getAttribute(attribute));
  for (const form of element.querySelectorAll(FORMS)) {
    for (const attribute of NAMING) if (own.includes(form.getAttribute(attribute))) form.removeAttribute(attribute);
  }
}

/** Puts back `window.NAME`, which the browser still gives for an id. The page's own globals come first. */
export function exposeInWindow(mounter: Mounter): void {
  const elements = mounter.elements();
  elements.forEach(dropRepeatedNames);
  for (const name of elements.flatMap(namesOf)) {
    if (name in window) continue;
    Object.defineProperty(window, name, {
      configurable: true,
      get: () => findNamed(mounter.elements(), name),
      set: (value) => Object.defineProperty(window, name, { value, writable: true, enumerable: true }),
    });
  }
}
