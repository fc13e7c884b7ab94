import { ObjectArray } from '../lang/arrays.ts';
import { JavaString, textOf } from '../lang/string.ts';

export function toStringArray(texts: readonly string[]): ObjectArray<JavaString> {
  const items = texts.map((text) => new JavaString(text));
  return ObjectArray.of(JavaString, items);
}

export function fromStringArray(array: ObjectArray<JavaString>): string[] {
  return array.items.map(textOf);
}
