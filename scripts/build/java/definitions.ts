import { Access } from '../../../shims/jvm/class-file/access.ts';
import { javaNameOf, MemberFlag } from '../../../shims/jvm/library/definition.ts';
import type { JavaType, JavaTypes } from './java-types.ts';
import { type Member, MemberReader } from './members.ts';

export const isConstructor = ({ flags }: Member): boolean => (flags & MemberFlag.Constructor) !== 0;

/** `read$waiting` is what bytecode gets in place of `read`, which stays plain for the library's own calls. */
const TWIN_SUFFIX = '$waiting';
const isTwin = ({ property }: Member): boolean => property.endsWith(TWIN_SUFFIX);

function encode({ property, flags, type, parameters }: Member): string {
  return [property, flags.toString(36), type, ...(parameters ? [parameters.join(',')] : [])].join(':');
}

function ancestorsOf(type: JavaType): JavaType[] {
  return [...(type.superclass ? [type.superclass] : []), ...type.interfaces].flatMap((parent) => [
    parent,
    ...ancestorsOf(parent),
  ]);
}

/** Writes the `ClassDefinition` of each type, having checked that Java and TypeScript agree on what overrides what. */
export class DefinitionWriter {
  private readonly members = new Map<JavaType, Member[]>();
  private readonly stringCode: string;

  constructor(private readonly types: JavaTypes) {
    this.stringCode = String(types.all.find(({ name }) => name === 'java/lang/String')?.index);
    for (const type of types.all) {
      this.members.set(type, this.read(type));
      this.checkOverrides(type);
      this.membersOf(type).push(...this.narrowedMethods(type));
    }
  }

  /** A class that declares no Java constructor has those of its superclass. */
  private read(type: JavaType): Member[] {
    const reader = new MemberReader(this.types, type);
    const own = reader.read();
    const { superclass, node } = type;
    if (!superclass || node.type === 'TSInterfaceDeclaration' || reader.isInternal || own.some(isConstructor))
      return own;
    return [...own, ...this.membersOf(superclass).filter(isConstructor)];
  }

  /** A method that returns `this` returns the subclass in a subclass, and to Java that makes it another method. */
  private narrowedMethods({ superclass, index }: JavaType): Member[] {
    const inherited = superclass ? this.membersOf(superclass).filter(({ returnsThis }) => returnsThis) : [];
    return inherited.map((member) => ({ ...member, type: String(index) }));
  }

  membersOf(type: JavaType): Member[] {
    return this.members.get(type) ?? [];
  }

  private signatureOf(member: Member): string {
    const types = [member.type, ...(member.parameters ?? [])].map((code) => code.replace('?', ''));
    const name = isConstructor(member) ? '<init>' : javaNameOf(member.property);
    return `${name}${member.parameters ? '()' : ''}${types.map((code) => (code === 'T' ? this.stringCode : code))}`;
  }

  private checkOverrides(type: JavaType): void {
    const isVirtual = (member: Member): boolean =>
      member.parameters !== undefined && !(member.flags & Access.Static) && !isConstructor(member) && !isTwin(member);
    const own = this.membersOf(type).filter((member) => !isTwin(member));
    const signatures = own.map((member) => this.signatureOf(member));
    const inherited = [...new Set(ancestorsOf(type))].flatMap((each) => this.membersOf(each)).filter(isVirtual);
    for (const [index, member] of own.entries()) {
      const { node, property } = member;
      if (signatures.indexOf(signatures[index] as string) < index) {
        throw type.file.mistake(node, `${property} has the Java signature of another member`);
      }
      if (!isVirtual(member)) continue;
      for (const other of inherited) {
        if (javaNameOf(other.property) !== javaNameOf(property)) continue;
        const signature = this.signatureOf(other);
        if (signature === signatures[index] && other.property !== property) {
          throw type.file.mistake(node, `${property} overrides ${other.property} in Java, so it must have that name`);
        }
        if (other.property === property && !signatures.includes(signature)) {
          throw type.file.mistake(node, `${property} must have the parameters and result of the method it overrides`);
        }
      }
    }
  }

  /** As source text; `creator` is an expression for the type's TypeScript class. */
  write(type: JavaType, creator: string): string {
    const { name, node, superclass, interfaces } = type;
    const isInterface = node.type === 'TSInterfaceDeclaration';
    const access = isInterface ? Access.Interface | Access.Abstract : node.abstract ? Access.Abstract : 0;
    const members = this.membersOf(type);
    const replaced = members.filter(isTwin).map(({ property }) => property.slice(0, -TWIN_SUFFIX.length));
    const parts = [
      JSON.stringify(name),
      Access.Public | access,
      isInterface ? 'undefined' : creator,
      superclass?.index ?? 'undefined',
      JSON.stringify(interfaces.map(({ index }) => index)),
      JSON.stringify(
        members
          .filter(({ property }) => !replaced.includes(property))
          .map(encode)
          .join(' '),
      ),
    ];
    return `[${parts}]`;
  }
}
