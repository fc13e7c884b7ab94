import type { Blocking } from '../../jvm/values.ts';
import type { ByteArray } from '../lang/arrays.ts';
import type { JavaObject } from '../lang/object.ts';

export interface DataInput extends JavaObject {
  readFully(into: ByteArray): void;
  readFully$range(into: ByteArray, offset: int, length: int): void;
  skipBytes(count: int): int;
  readBoolean(): boolean;
  readByte(): byte;
  readUnsignedByte(): int;
  readShort(): short;
  readUnsignedShort(): int;
  readChar(): char;
  readInt(): int;
  readLong(): long;
  readFloat(): float;
  readDouble(): double;
  readLine(): Blocking<string | null>;
  readUTF(): string;
}

export interface DataOutput extends JavaObject {
  write(value: int): void;
  write$array(bytes: ByteArray): void;
  write$range(bytes: ByteArray, offset: int, length: int): void;
  writeBoolean(value: boolean): void;
  writeByte(value: int): void;
  writeShort(value: int): void;
  writeChar(value: int): void;
  writeInt(value: int): void;
  writeLong(value: long): void;
  writeFloat(value: float): void;
  writeDouble(value: double): void;
  writeBytes(text: string): void;
  writeChars(text: string): void;
  writeUTF(text: string): void;
}
