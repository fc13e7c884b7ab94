import { isUtf8 } from 'node:buffer';

/**
 * The name of a file as its bytes, one to a character. Old sites have names in code pages that nobody recorded, so
 * names are compared and linked to as bytes, and decoded only to be shown or matched loosely.
 */
export type Name = string;

const NOT_ASCII = /[\x80-\xff]/;

export function nameFromText(text: string): Name {
  return Buffer.from(text).toString('latin1');
}

export function nameToBytes(name: Name): Buffer {
  return Buffer.from(name, 'latin1');
}

/** A `%` that starts no escape stands for itself, as in `100%.html`. */
export function nameFromSegment(segment: string): Name {
  return segment.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export function pathOf(names: readonly Name[]): string {
  const escaped = (byte: string): string => `%${nameToBytes(byte).toString('hex').toUpperCase()}`;
  return `/${names.map((name) => name.replace(/[^\w.~!$()+,=@-]/g, escaped)).join('/')}`;
}

/** Reads a name as UTF-8 where it can be, and otherwise as Latin-1. */
export function nameToText(name: Name): string {
  if (!NOT_ASCII.test(name)) return name;
  const bytes = nameToBytes(name);
  return isUtf8(bytes) ? bytes.toString() : name;
}

/** Equal for names that differ only in letter case, or in how an accent is stored. */
export function looseName(name: Name): string {
  return nameToText(name).normalize().toLowerCase();
}

/** In lower case and without its dot; empty where there is none. */
export function extensionOf(name: Name): string {
  return /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}
