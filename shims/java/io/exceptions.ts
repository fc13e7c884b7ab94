import { Exception } from '../lang/exceptions.ts';

export class IOException extends Exception {}
export class UnsupportedEncodingException extends IOException {}
