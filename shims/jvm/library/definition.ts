// What the build tells the engine of the class library, having read it from the library's TypeScript signatures.

/**
 * A class, in a list where it follows its supertypes. Classes are named by their place in that list.
 *
 * `members` are parted by spaces. A field is `property:flags:type`, and a method `property:flags:result:parameters`,
 * with commas between parameters. The Java name is the property up to its first `$`. `flags` are the access flags and
 * `MemberFlag`, in base 36. A type is a descriptor letter, `T` for a String that the library sees as a `string`, or a
 * class's number; with a `[` before it for each dimension, and a `?` after it if it may be null.
 */
export type ClassDefinition = readonly [
  name: string,
  access: number,
  creator: object | undefined,
  superclass: number | undefined,
  interfaces: readonly number[],
  members: string,
];

export enum MemberFlag {
  Constructor = 0x1000,
  /** It is a generator, of the type `Blocking`. */
  Blocking = 0x2000,
}

export function javaNameOf(property: string): string {
  return property.replace(/\$.*/, '');
}
