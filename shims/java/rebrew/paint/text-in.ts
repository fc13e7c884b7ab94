import { ByteArray, type CharArray } from '../../lang/arrays.ts';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.ts';

/** Part of an array, as `drawChars` and `drawBytes` read it: bytes are Latin-1. */
export function textIn(letters: CharArray | ByteArray, offset: int, count: int): string {
  if (offset < 0 || count < 0 || offset + count > letters.length) {
    throw new ArrayIndexOutOfBoundsException('bad offset/length');
  }
  const mask = letters instanceof ByteArray ? 0xff : 0xffff;
  let text = '';
  for (let at = offset; at < offset + count; at++) text += String.fromCharCode((letters[at] as number) & mask);
  return text;
}
