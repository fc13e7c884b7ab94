import { Exception } from '../lang/exceptions.ts';

export class IOException extends Exception {}
export class CharConversionException extends IOException {}
export class EOFException extends IOException {}
export class FileNotFoundException extends IOException {}
export class SyncFailedException extends IOException {}
export class UnsupportedEncodingException extends IOException {}
export class UTFDataFormatException extends IOException {}
export abstract class ObjectStreamException extends IOException {}
export class InvalidObjectException extends ObjectStreamException {}
export class NotActiveException extends ObjectStreamException {}
export class NotSerializableException extends ObjectStreamException {}
export class StreamCorruptedException extends ObjectStreamException {}

export class InterruptedIOException extends IOException {
  bytesTransferred: int = 0;
}

export class InvalidClassException extends ObjectStreamException {
  classname: string | null = null;

  InvalidClassException(reason: string | null): this {
    return this.Throwable(reason);
  }

  InvalidClassException$of(classname: string | null, reason: string | null): this {
    this.classname = classname;
    return this.Throwable(classname === null ? reason : `${classname}; ${reason}`);
  }
}

export class OptionalDataException extends ObjectStreamException {
  constructor(
    public length: int = 0,
    public eof: boolean = false,
  ) {
    super();
  }
}

export class WriteAbortedException extends ObjectStreamException {
  detail: Exception | null = null;

  WriteAbortedException(message: string | null, detail: Exception | null): this {
    this.detail = detail;
    return this.Throwable(detail ? `${message}; ${detail.toString()}` : message, detail);
  }
}
