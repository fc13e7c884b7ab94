import { type Class, classOf } from '../../lang/class.ts';
import { engineClassOf } from '../../lang/instance-of.ts';
import type { Cloneable } from '../../lang/interfaces.ts';
import { JavaObject } from '../../lang/object.ts';
import { JavaString } from '../../lang/string.ts';

const OBJECT_TYPE = 'application/x-java-serialized-object';
const STREAM_CLASS = 'java.io.InputStream';

/** Without its parameters, which take no part in comparisons. */
function baseOf(mimeType: string): string {
  return mimeType.replace(/;.*/s, '').trim().toLowerCase();
}

export class DataFlavor extends JavaObject implements Cloneable {
  static readonly stringFlavor = new DataFlavor(
    `${OBJECT_TYPE}; class=java.lang.String`,
    'Unicode String',
    'java.lang.String',
  );
  static readonly plainTextFlavor = new DataFlavor(`text/plain; class=${STREAM_CLASS}; charset=unicode`, 'Plain Text');

  /** A class of the library may be given by name, since none can be looked up before the engine has started. */
  constructor(
    private mimeType = '',
    private name: string | null = null,
    private representation: Class | string = STREAM_CLASS,
  ) {
    super();
  }

  DataFlavor(representation: Class, name: string | null): this {
    this.representation = representation;
    return this.DataFlavor$typed(`${OBJECT_TYPE}; class=${representation.getName()}`, name);
  }

  DataFlavor$typed(mimeType: string, name: string | null): this {
    this.mimeType = mimeType;
    this.name = name ?? baseOf(mimeType);
    return this;
  }

  getMimeType(): string {
    return this.mimeType;
  }

  getRepresentationClass(): Class {
    const { representation } = this;
    return typeof representation === 'string' ? classOf(engineClassOf(representation)) : representation;
  }

  getHumanPresentableName(): string | null {
    return this.name;
  }

  setHumanPresentableName(name: string | null): void {
    this.name = name;
  }

  isMimeTypeEqual(mimeType: string): boolean {
    return baseOf(mimeType) === baseOf(this.mimeType);
  }

  isMimeTypeEqual$flavor(other: DataFlavor): boolean {
    return this.isMimeTypeEqual(other.mimeType);
  }

  equals$flavor(other: DataFlavor | null): boolean {
    return other?.getRepresentationClass() === this.getRepresentationClass() && this.isMimeTypeEqual$flavor(other);
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof DataFlavor && this.equals$flavor(other);
  }

  override hashCode(): int {
    return new JavaString(baseOf(this.mimeType)).hashCode();
  }

  protected normalizeMimeType(mimeType: string): string {
    return mimeType;
  }

  protected normalizeMimeTypeParameter(_name: string, value: string): string {
    return value;
  }
}
