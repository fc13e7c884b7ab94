import { ArrayIndexOutOfBoundsException, StringIndexOutOfBoundsException } from './exceptions.ts';

export function checkArrayRange(offset: int, count: int, length: int): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new ArrayIndexOutOfBoundsException(`offset ${offset}, count ${count}, length ${length}`);
  }
}

export function checkTextRange(start: int, end: int, length: int): void {
  if (start < 0 || start > end || end > length) {
    throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${length}`);
  }
}

export function checkTextIndex(index: int, length: int): void {
  if (index >>> 0 >= length) throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}
