import type { ByteReader } from './byte-reader.ts';
import { FormatError } from './format-error.ts';

/** JVM specification, table 4.4-A. */
export enum Tag {
  Utf8 = 1,
  Integer = 3,
  Float,
  Long,
  Double,
  Class,
  String,
  Field,
  Method,
  InterfaceMethod,
  NameAndType,
  MethodHandle = 15,
  MethodType,
  InvokeDynamic = 18,
}

/** `first` and `second` are the entry's two indices, or its value: for a long, the low and the high word. */
export interface Constant {
  readonly tag: Tag;
  readonly first: number;
  readonly second: number;
  readonly text?: string;
}

export interface NameAndType {
  readonly name: string;
  readonly descriptor: string;
}

export interface MemberReference extends NameAndType {
  readonly className: string;
}

/** Modified UTF-8, read as leniently as period VMs did: a stray byte stands for itself. */
function decodeText(bytes: Uint8Array): string {
  let text = '';
  for (let index = 0; index < bytes.length; index++) {
    let unit = bytes[index] as number;
    const following = unit >> 5 === 0b110 ? 1 : unit >> 4 === 0b1110 ? 2 : 0;
    if (following > 0 && index + following < bytes.length) {
      unit &= 0x3f >> following;
      for (let count = 0; count < following; count++) unit = (unit << 6) | ((bytes[++index] as number) & 0x3f);
    }
    text += String.fromCharCode(unit);
  }
  return text;
}

function readConstant(reader: ByteReader): Constant {
  const tag: Tag = reader.u1();
  switch (tag) {
    case Tag.Utf8:
      return { tag, first: 0, second: 0, text: decodeText(reader.take(reader.u2())) };
    case Tag.Integer:
      return { tag, first: reader.s4(), second: 0 };
    case Tag.Float:
      return { tag, first: reader.float(), second: 0 };
    case Tag.Long:
      return { tag, second: reader.s4(), first: reader.s4() };
    case Tag.Double:
      return { tag, first: reader.double(), second: 0 };
    case Tag.Class:
    case Tag.String:
    case Tag.MethodType:
      return { tag, first: reader.u2(), second: 0 };
    case Tag.Field:
    case Tag.Method:
    case Tag.InterfaceMethod:
    case Tag.NameAndType:
    case Tag.InvokeDynamic:
      return { tag, first: reader.u2(), second: reader.u2() };
    case Tag.MethodHandle:
      return { tag, first: reader.u1(), second: reader.u2() };
    default:
      throw new FormatError(`it has a constant of the unknown kind ${tag}`);
  }
}

/** Entries are checked when they are used, so that junk which nothing uses does no harm. */
export class ConstantPool {
  private readonly entries: (Constant | undefined)[] = [undefined];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    while (this.entries.length < count) {
      const constant = readConstant(reader);
      this.entries.push(constant);
      if (constant.tag === Tag.Long || constant.tag === Tag.Double) this.entries.push(undefined);
    }
  }

  /** The entry, which must have one of the tags. */
  get(index: number, ...tags: Tag[]): Constant {
    const constant = this.entries[index];
    if (!constant || !tags.includes(constant.tag)) throw new FormatError(`constant ${index} is of the wrong kind`);
    return constant;
  }

  text(index: number): string {
    return this.get(index, Tag.Utf8).text as string;
  }

  className(index: number): string {
    return this.text(this.get(index, Tag.Class).first);
  }

  nameAndType(index: number): NameAndType {
    const { first, second } = this.get(index, Tag.NameAndType);
    return { name: this.text(first), descriptor: this.text(second) };
  }

  member(index: number): MemberReference {
    const { first, second } = this.get(index, Tag.Field, Tag.Method, Tag.InterfaceMethod);
    return { className: this.className(first), ...this.nameAndType(second) };
  }

  indicesOf(...tags: Tag[]): number[] {
    return this.entries.flatMap((constant, index) => (constant && tags.includes(constant.tag) ? [index] : []));
  }

  /** The classes that it names, with arrays reduced to their element class. */
  classNames(): string[] {
    return this.indicesOf(Tag.Class).flatMap((index) => {
      const name = this.entries[this.get(index, Tag.Class).first]?.text ?? '';
      const element = name.startsWith('[') ? /^\[+L(.+);$/.exec(name)?.[1] : name;
      return element ? [element] : [];
    });
  }
}
