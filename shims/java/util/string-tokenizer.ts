import { JavaObject } from '../lang/object.ts';
import { JavaString } from '../lang/string.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';
import type { Enumeration } from './enumeration.ts';
import { NoSuchElementException } from './exceptions.ts';

export class StringTokenizer extends JavaObject implements Enumeration {
  private text = '';
  /** Null until `nextToken` gives some, if the constructor had none. */
  private delimiters: string | null = null;
  private givesDelimiters = false;
  private position = 0;
  /** How far `hasMoreTokens` has looked. */
  private peeked = 0;

  StringTokenizer(text: string, delimiters: string | null = ' \t\n\r\f', givesDelimiters: boolean = false): this {
    this.text = text;
    this.delimiters = delimiters;
    this.givesDelimiters = givesDelimiters;
    return this;
  }

  private isDelimiter(index: int): boolean {
    return (this.delimiters as string).includes(this.text.charAt(index));
  }

  private tokenStart(from: int): int {
    let index = from;
    while (!this.givesDelimiters && index < this.text.length && this.isDelimiter(index)) index++;
    return index;
  }

  private tokenEnd(start: int): int {
    let index = start;
    while (index < this.text.length && !this.isDelimiter(index)) index++;
    return Math.max(index, start + 1);
  }

  hasMoreTokens(): boolean {
    this.peeked = this.tokenStart(this.position);
    return this.peeked < this.text.length;
  }

  nextToken(): string {
    const start = this.tokenStart(this.position);
    this.position = start;
    if (start >= this.text.length) throw new NoSuchElementException();
    this.position = this.tokenEnd(start);
    return this.text.slice(start, this.position);
  }

  /** Before Java 1.3, the delimiters that `hasMoreTokens` had passed were gone, even if they now belong to a token. */
  nextToken$by(delimiters: string): string {
    if (currentSandbox().isOld) this.position = Math.max(this.position, this.peeked);
    this.delimiters = delimiters;
    return this.nextToken();
  }

  countTokens(): int {
    let count = 0;
    for (let at = this.tokenStart(this.position); at < this.text.length; at = this.tokenStart(this.tokenEnd(at)))
      count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): JavaObject | null {
    return new JavaString(this.nextToken());
  }
}
