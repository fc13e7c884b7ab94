import type { CharArray } from '../lang/arrays.ts';
import { Reader, whileOpen } from './reader.ts';
import { TextCursor } from './text-cursor.ts';

export class StringReader extends Reader {
  private cursor: TextCursor | null = null;

  StringReader(text: string): this {
    this.cursor = new TextCursor(() => undefined);
    this.cursor.text = text;
    this.cursor.mark(0);
    return this;
  }

  override read(): int {
    return whileOpen(this.cursor).next();
  }

  override read$chars(into: CharArray, offset: int, length: int): int {
    return whileOpen(this.cursor).read(into, offset, length, () => false);
  }

  /** It can skip backwards too, until it has reached the end. */
  override skip(count: long): long {
    const cursor = whileOpen(this.cursor);
    const skipped = cursor.left && Math.max(Math.min(Number(count), cursor.left), -cursor.at);
    cursor.at += skipped;
    return BigInt(skipped);
  }

  override ready(): boolean {
    return Boolean(whileOpen(this.cursor));
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(limit: int): void {
    whileOpen(this.cursor).mark(limit);
  }

  override reset(): void {
    whileOpen(this.cursor).reset();
  }

  override close(): void {
    this.cursor = null;
  }
}
