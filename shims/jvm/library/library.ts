import { PRIMITIVE_NAMES } from '../class-file/descriptor.ts';
import { arrayOf } from '../classes/array-class.ts';
import type { Field } from '../classes/field.ts';
import { type Creator, JavaClass, PrimitiveClass } from '../classes/java-class.ts';
import type { Method } from '../classes/method.ts';
import type { ClassDefinition } from './definition.ts';
import { LibraryField, LibraryMethod } from './library-members.ts';
import { type Marshal, objectMarshal, primitiveMarshal, textMarshal } from './marshal.ts';

/** A class that is written in TypeScript. Its members are read from its definition when they are first asked for. */
export class LibraryClass extends JavaClass {
  private readonly ownCreator: Creator | undefined;
  private readonly memberText: string;
  private parsed: readonly (LibraryField | LibraryMethod)[] | undefined;

  constructor(
    [name, access, creator, superclass, interfaces, members]: ClassDefinition,
    private readonly library: Library,
  ) {
    const { classes } = library;
    const implemented = interfaces.map((index) => classes[index] as JavaClass);
    super(name, access, superclass === undefined ? undefined : classes[superclass], implemented);
    this.memberText = ` ${members}`;
    this.ownCreator = creator as Creator | undefined;
    if (this.ownCreator) this.ownCreator.prototype.$class = this;
  }

  override get creator(): Creator | undefined {
    return this.ownCreator;
  }

  override get prototypes(): readonly object[] {
    return this.superclass ? super.prototypes : [...super.prototypes, ...this.library.arrayPrototypes];
  }

  private get members(): readonly (LibraryField | LibraryMethod)[] {
    this.parsed ??= (this.memberText.match(/\S+/g) ?? []).map((member) => {
      const [property, code, type, parameters] = member.split(':') as [string, string, string, string?];
      const flags = Number.parseInt(code, 36);
      const result = this.library.marshal(type);
      if (parameters === undefined) return new LibraryField(this, property, flags, result);
      const marshals = parameters ? parameters.split(',').map((each) => this.library.marshal(each)) : [];
      return new LibraryMethod(this, property, flags, marshals, result);
    });
    return this.parsed;
  }

  override get methods(): readonly LibraryMethod[] {
    return this.members.filter((member) => member instanceof LibraryMethod);
  }

  override get fields(): readonly Field[] {
    return this.members.filter((member) => member instanceof LibraryField);
  }

  override declaredMethod(name: string, descriptor: string): LibraryMethod | undefined {
    const mayHaveIt =
      name.startsWith('<') || this.memberText.includes(` ${name}:`) || this.memberText.includes(` ${name}$`);
    return mayHaveIt ? (super.declaredMethod(name, descriptor) as LibraryMethod | undefined) : undefined;
  }
}

/** The classes of the platform. */
export class Library {
  readonly classes: LibraryClass[] = [];
  readonly objectClass: JavaClass;
  private readonly byName = new Map<string, LibraryClass>();
  private readonly primitives = new Map(
    Object.entries(PRIMITIVE_NAMES).map(([letter, name]) => [letter, new PrimitiveClass(name, letter)]),
  );
  private readonly marshals = new Map<string, Marshal>();
  private readonly published = new Set<string>();

  /** `arrayPrototypes`: those of the arrays that do not descend from Object's JavaScript class, yet need its methods. */
  constructor(
    definitions: readonly ClassDefinition[],
    readonly arrayPrototypes: readonly object[],
  ) {
    for (const definition of definitions) {
      const type = new LibraryClass(definition, this);
      this.classes.push(type);
      this.byName.set(type.name, type);
    }
    this.objectClass = this.require('java/lang/Object');
  }

  get(name: string): JavaClass | undefined {
    return this.byName.get(name);
  }

  require(name: string): JavaClass {
    const type = this.get(name);
    if (!type) throw new Error(`The class library has no ${name}`);
    return type;
  }

  primitive(letter: string): JavaClass | undefined {
    return this.primitives.get(letter);
  }

  /** Makes every library method that a virtual call of this one could reach callable. Others cost nothing. */
  publishAll({ name, descriptor, selector, isPackagePrivate }: Method): void {
    if (isPackagePrivate || this.published.has(selector)) return;
    this.published.add(selector);
    for (const type of this.classes) {
      const method = type.isInterface ? undefined : type.declaredMethod(name, descriptor);
      if (method?.isVirtual) method.publish(selector);
    }
  }

  /** For a type as a `ClassDefinition` writes it. */
  marshal(type: string): Marshal {
    const marshal = this.marshals.get(type) ?? primitiveMarshal(type) ?? this.referenceMarshal(type);
    this.marshals.set(type, marshal);
    return marshal;
  }

  private referenceMarshal(type: string): Marshal {
    const nullable = type.endsWith('?');
    const bare = nullable ? type.slice(0, -1) : type;
    return bare === 'T'
      ? textMarshal(this.require('java/lang/String'), nullable)
      : objectMarshal(this.classOf(bare), nullable);
  }

  private classOf(type: string): JavaClass {
    if (type.startsWith('[')) return arrayOf(this.classOf(type.slice(1)));
    return this.primitive(type) ?? (this.classes[Number(type)] as JavaClass);
  }
}
