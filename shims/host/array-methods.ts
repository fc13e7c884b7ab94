type Method = (this: unknown[], ...args: unknown[]) => unknown;

/** Lets a library assign the method, and makes of its version and the browser's the one that is called. */
function guardMethod(name: 'entries' | 'reduce', combine: (standard: Method, theirs: Method) => Method): void {
  const standard = Array.prototype[name] as Method;
  let current = standard;
  Object.defineProperty(Array.prototype, name, {
    get: () => current,
    set(value) {
      if (this === Array.prototype) current = combine(standard, value);
      else Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}

/**
 * Prototype gave arrays `entries` and `reduce` before the standard did, with other meanings. Its `entries` is a spare
 * name for `toArray`, and its `reduce` takes no arguments, so the page and the applets can each have their own.
 */
export function keepArrayMethods(): void {
  guardMethod('entries', (standard) => standard);
  guardMethod(
    'reduce',
    (standard, theirs) =>
      function (...args) {
        return (args.length > 0 ? standard : theirs).apply(this, args);
      },
  );
}
