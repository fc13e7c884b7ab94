/** Members that exist only by asking. */
export interface MemberSource<Owner> {
  /** Undefined leaves the name to the DOM. */
  get(owner: Owner, name: string): { value: unknown } | undefined;
  /** For `in`, which tells no owner. Firefox asks this of a document before it gets a member. */
  has?(name: string): boolean;
  /** False leaves the name to the DOM. */
  set?(owner: Owner, name: string, value: unknown): boolean;
}

/**
 * Puts a source just above a prototype. It is asked at the moment of use, so it answers for elements that a script has
 * only just written, of which no observer has been told.
 */
export function hookPrototype<Owner extends object>(prototype: Owner, source: MemberSource<Owner>): void {
  // The prototype itself can be the receiver, when a library looks it over.
  const isInstance = (owner: Owner): boolean =>
    Object.prototype.isPrototypeOf.call(prototype, owner) && !Object.hasOwn(owner, 'constructor');
  const hook = new Proxy(Object.create(Object.getPrototypeOf(prototype)), {
    has: (above, name) => name in above || (typeof name === 'string' && (source.has?.(name) ?? false)),
    get(above, name, owner) {
      const found = typeof name === 'string' && isInstance(owner) ? source.get(owner, name) : undefined;
      return found ? found.value : Reflect.get(above, name, owner);
    },
    set(above, name, value, owner) {
      const isTaken = typeof name === 'string' && isInstance(owner) && source.set?.(owner, name, value);
      return isTaken || Reflect.set(above, name, value, owner);
    },
  });
  Object.setPrototypeOf(prototype, hook);
}
