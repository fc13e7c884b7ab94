/**
 * Makes up the property names under which fields and methods are kept. No name from a class file becomes one, so
 * bytecode can neither reach a property of JavaScript's nor put text into compiled code.
 */
class PropertyKeys {
  private count = 0;
  private readonly selectors = new Map<string, string>();

  field(): string {
    return `$f${this.count++}`;
  }

  method(): string {
    return `$m${this.count++}`;
  }

  /** The key that all methods share which override one another. `scope` is the package of one that is package-private. */
  selector(name: string, descriptor: string, scope = ''): string {
    const identity = `${scope};${name};${descriptor}`;
    const key = this.selectors.get(identity) ?? this.method();
    this.selectors.set(identity, key);
    return key;
  }
}

export const propertyKeys: PropertyKeys = new PropertyKeys();
