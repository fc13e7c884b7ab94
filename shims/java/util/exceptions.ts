import { Exception, RuntimeException } from '../lang/exceptions.ts';

export class ConcurrentModificationException extends RuntimeException {}
export class EmptyStackException extends RuntimeException {}
export class NoSuchElementException extends RuntimeException {}
export class TooManyListenersException extends Exception {}

export class MissingResourceException extends RuntimeException {
  private className: string | null = null;
  private key: string | null = null;

  MissingResourceException(message: string | null, className: string | null, key: string | null): this {
    this.className = className;
    this.key = key;
    return this.Throwable(message);
  }

  getClassName(): string | null {
    return this.className;
  }

  getKey(): string | null {
    return this.key;
  }
}
