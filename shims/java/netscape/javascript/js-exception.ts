import { RuntimeException } from '../../lang/exceptions.ts';

export class JSException extends RuntimeException {
  JSException(message: string | null = null): this {
    return this.Throwable(message);
  }

  JSException$at(message: string | null, file: string | null, line: int, _source: string | null, _index: int): this {
    return this.Throwable(`${message} (${file}:${line})`);
  }
}
