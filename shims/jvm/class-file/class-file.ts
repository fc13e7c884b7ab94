// JVM specification, chapter 4. Only what running a class needs is checked: period VMs accepted illegal flags and names.
import { ByteReader } from './byte-reader.ts';
import { ConstantPool, type NameAndType } from './constant-pool.ts';
import { checkFieldDescriptor, parseSignature } from './descriptor.ts';
import { FormatError } from './format-error.ts';

const MAGIC = 0xcafebabe | 0;
export const OLDEST_VERSION = 45;
export const NEWEST_VERSION = 52;

/** Attributes by name, unparsed. */
export type Attributes = ReadonlyMap<string, Uint8Array>;

export interface MemberInfo extends NameAndType {
  readonly access: number;
  readonly attributes: Attributes;
}

export interface ClassFile {
  readonly majorVersion: number;
  readonly minorVersion: number;
  readonly pool: ConstantPool;
  readonly access: number;
  readonly name: string;
  readonly superName: string;
  readonly interfaceNames: readonly string[];
  readonly fields: readonly MemberInfo[];
  readonly methods: readonly MemberInfo[];
  readonly attributes: Attributes;
}

export function readAttributes(reader: ByteReader, pool: ConstantPool): Attributes {
  return new Map(reader.list(() => [pool.text(reader.u2()), reader.take(reader.s4() >>> 0)] as const));
}

function readMembers(reader: ByteReader, pool: ConstantPool, checkType: (type: string) => unknown): MemberInfo[] {
  return reader.list(() => {
    const [access, name, descriptor] = [reader.u2(), pool.text(reader.u2()), pool.text(reader.u2())];
    checkType(descriptor);
    return { access, name, descriptor, attributes: readAttributes(reader, pool) };
  });
}

export function looksLikeClassFile(bytes: Uint8Array): boolean {
  return bytes.length >= 4 && new ByteReader(bytes).s4() === MAGIC;
}

/** Throws FormatError, whose message completes "X is damaged: ". */
export function parseClassFile(bytes: Uint8Array): ClassFile {
  if (!looksLikeClassFile(bytes)) throw new FormatError('it is not a class file');
  const reader = new ByteReader(bytes.subarray(4));
  const minorVersion = reader.u2();
  const majorVersion = reader.u2();
  if (majorVersion < OLDEST_VERSION || majorVersion > NEWEST_VERSION) {
    throw new FormatError(
      `its class file version is ${majorVersion}, and Rebrew runs ${OLDEST_VERSION} to ${NEWEST_VERSION} (Java 1.0 to 8)`,
      'UnsupportedClassVersionError',
    );
  }
  const pool = new ConstantPool(reader);
  return {
    majorVersion,
    minorVersion,
    pool,
    access: reader.u2(),
    name: pool.className(reader.u2()),
    superName: pool.className(reader.u2()),
    interfaceNames: reader.list(() => pool.className(reader.u2())),
    fields: readMembers(reader, pool, checkFieldDescriptor),
    methods: readMembers(reader, pool, parseSignature),
    attributes: readAttributes(reader, pool),
  };
}

/** The constant that an attribute such as SourceFile or ConstantValue points to. */
export function attributeIndex(attributes: Attributes, name: string): number | undefined {
  const bytes = attributes.get(name);
  return bytes && new ByteReader(bytes).u2();
}
