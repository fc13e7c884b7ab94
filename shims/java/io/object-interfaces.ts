import type { Blocking } from '../../jvm/values.ts';
import type { ByteArray } from '../lang/arrays.ts';
import type { JavaObject } from '../lang/object.ts';
import type { DataInput, DataOutput } from './data-interfaces.ts';
import type { Serializable } from './serializable.ts';

export interface ObjectInput extends DataInput {
  readObject(): Blocking<JavaObject | null>;
  read(): int;
  read$array(into: ByteArray): int;
  read$range(into: ByteArray, offset: int, length: int): int;
  skip(count: long): long;
  available(): int;
  close(): void;
}

export interface ObjectOutput extends DataOutput {
  writeObject(object: JavaObject | null): Blocking;
  flush(): void;
  close(): void;
}

export interface Externalizable extends Serializable {
  writeExternal(output: ObjectOutput): Blocking;
  readExternal(input: ObjectInput): Blocking;
}

export interface ObjectInputValidation extends JavaObject {
  validateObject(): Blocking;
}
