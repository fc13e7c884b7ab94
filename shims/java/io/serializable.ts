import type { JavaObject } from '../lang/object.ts';

export interface Serializable extends JavaObject {}

export interface Closeable extends JavaObject {
  close(): void;
}

export interface Flushable extends JavaObject {
  flush(): void;
}
