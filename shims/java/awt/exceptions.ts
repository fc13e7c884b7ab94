import { JavaError } from '../lang/errors.ts';
import { Exception, IllegalStateException, UnsupportedOperationException } from '../lang/exceptions.ts';

export class AWTError extends JavaError {}
export class AWTException extends Exception {}
export class IllegalComponentStateException extends IllegalStateException {}
export class HeadlessException extends UnsupportedOperationException {}
