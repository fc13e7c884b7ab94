import type { Font as Face } from '../../graphics/types.ts';
import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';

export class Font extends JavaObject implements Serializable {
  static readonly PLAIN = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;

  private face: Face | undefined = undefined;

  constructor(
    protected name: string = 'Dialog',
    protected style: int = 0,
    protected size: int = 12,
  ) {
    super();
  }

  Font(name: string | null, style: int, size: int): this {
    this.name = name ?? 'Default';
    this.style = style & ~(Font.BOLD | Font.ITALIC) ? Font.PLAIN : style;
    this.size = size;
    return this;
  }

  /** The drawing layer's font. The first use needs a Java thread. */
  get _face(): Face {
    this.face ??= currentSandbox().context.fonts.get(this.name, this.style, this.size);
    return this.face;
  }

  getName(): string {
    return this.name;
  }

  getStyle(): int {
    return this.style;
  }

  getSize(): int {
    return this.size;
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof Font && other.name === this.name && other.style === this.style && other.size === this.size;
  }
}
