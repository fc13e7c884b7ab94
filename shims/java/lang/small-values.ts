const LIMIT = 128;

/** Wraps a maker of boxes so that those of -128 to 127 are shared, as `valueOf` promises. */
export function smallValues<T>(make: (value: int) => T): (value: int) => T {
  const known: T[] = [];
  return (value) => {
    if (value < -LIMIT || value >= LIMIT) return make(value);
    known[value + LIMIT] ??= make(value);
    return known[value + LIMIT] as T;
  };
}
