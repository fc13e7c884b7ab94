/** The last Java that ran applets in a browser. Rebrew stands in for it and for every release before it. */
export const JAVA_VERSION = '1.8.0_202';

/** The guide's `#[.#[.#[_#]]][+|*]`: a release, that one or a later one, or any of a family. */
const VERSION_PATTERN = /^(\d+(?:\.\d+(?:\.\d+(?:_\d+)?)?)?)([*+]?)$/;

function numbersOf(version: string): number[] {
  return (version.match(/\d+/g) ?? []).map(Number);
}

/** Below, at or above zero as a version is older than, within or newer than the family that `required` names. */
function compare(version: string, required: string): number {
  const own = numbersOf(version);
  const differences = numbersOf(required).map((number, index) => (own[index] ?? 0) - number);
  return differences.find((difference) => difference !== 0) ?? 0;
}

export function isAtLeast(version: string, required: string): boolean {
  return compare(version, required) >= 0;
}

/** Whether a page's pattern is met. One that asks for an older family only is, as with several Javas installed. */
export function meetsPattern(pattern: string): boolean {
  const required = VERSION_PATTERN.exec(pattern.trim())?.[1];
  return required !== undefined && isAtLeast(JAVA_VERSION, required);
}
