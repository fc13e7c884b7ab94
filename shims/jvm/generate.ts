/**
 * The one place where text becomes code: evaluates `expression` with the names of `scope` bound. The expression is made
 * of our own words and of numbers; all that comes from a class file arrives in `scope`.
 */
export function generate<T>(scope: Readonly<Record<string, unknown>>, expression: string): T {
  const names = Object.keys(scope);
  // Constants, not parameters, so that the optimiser may build them into the code.
  const bindings = names.map((name, index) => `const ${name}=$[${index}];`).join('');
  return new Function('$', `"use strict";${bindings}return ${expression}`)(Object.values(scope));
}

/** False on a page whose Content-Security-Policy forbids it. */
export function canGenerate(): boolean {
  try {
    return generate({}, 'true');
  } catch {
    return false;
  }
}
