import type { Font as Face } from '../../graphics/types.ts';
import type { Serializable } from '../io/serializable.ts';
import { describe } from '../lang/describe.ts';
import { JavaObject } from '../lang/object.ts';
import { JavaString } from '../lang/string.ts';
import { System } from '../lang/system.ts';
import { currentSandbox } from '../rebrew/sandbox.ts';

const DEFAULT_SIZE = 12;
const STYLE_NAMES = ['plain', 'bold', 'italic', 'bolditalic'];
/** `name-style-size`, or the same with spaces; the last two are optional. */
const DESCRIPTION = /^(.*?)(?:[- ](plain|bold|italic|bolditalic))?(?:[- ](\d+))?[- ]?$/is;
/** The logical families, each with the names that lead to it. Any other name is Dialog. */
const FAMILIES: readonly (readonly [family: string, names: RegExp])[] = [
  ['Serif', /^(serif|times)/i],
  ['SansSerif', /^(sansserif|helvetica|arial)/i],
  ['Monospaced', /^(monospaced|courier)/i],
  ['DialogInput', /^dialoginput$/i],
];

export class Font extends JavaObject implements Serializable {
  static readonly PLAIN = 0;
  static readonly BOLD = 1;
  static readonly ITALIC = 2;
  static readonly DIALOG: string = 'Dialog';
  static readonly DIALOG_INPUT: string = 'DialogInput';
  static readonly SANS_SERIF: string = 'SansSerif';
  static readonly SERIF: string = 'Serif';
  static readonly MONOSPACED: string = 'Monospaced';

  private face: Face | undefined = undefined;

  constructor(
    protected name: string = 'Dialog',
    protected style: int = 0,
    protected size: int = DEFAULT_SIZE,
  ) {
    super();
  }

  Font(name: string | null, style: int, size: int): this {
    this.name = name ?? 'Default';
    this.style = style & ~(Font.BOLD | Font.ITALIC) ? Font.PLAIN : style;
    this.size = size;
    return this;
  }

  static decode(description: string | null): Font {
    const [, name, style = 'plain', size] = DESCRIPTION.exec(description ?? Font.DIALOG) ?? [];
    return new Font(name, STYLE_NAMES.indexOf(style.toLowerCase()), Number(size) | 0 || DEFAULT_SIZE);
  }

  static getFont(property: string, otherwise: Font | null = null): Font | null {
    const description = System.getProperty(property);
    return description === null ? otherwise : Font.decode(description);
  }

  /** The drawing layer's font. The first use needs a Java thread. */
  get _face(): Face {
    this.face ??= currentSandbox().context.fonts.get(this.name, this.style, this.size);
    return this.face;
  }

  getName(): string {
    return this.name;
  }

  getFamily(): string {
    return FAMILIES.find(([, names]) => names.test(this.name))?.[0] ?? Font.DIALOG;
  }

  getFontName(): string {
    return `${this.getFamily()}.${STYLE_NAMES[this.style]}`;
  }

  getStyle(): int {
    return this.style;
  }

  getSize(): int {
    return this.size;
  }

  getSize2D(): float {
    return this.size;
  }

  isPlain(): boolean {
    return this.style === Font.PLAIN;
  }

  isBold(): boolean {
    return (this.style & Font.BOLD) !== 0;
  }

  isItalic(): boolean {
    return (this.style & Font.ITALIC) !== 0;
  }

  /** Sizes are whole points, so a fraction is rounded. */
  deriveFont(style: int, size: float = this.size): Font {
    return new Font().Font(this.name, style, Math.round(size) | 0);
  }

  deriveFont$sized(size: float): Font {
    return this.deriveFont(this.style, size);
  }

  override hashCode(): int {
    return new JavaString(this.name).hashCode() ^ this.style ^ this.size;
  }

  override toString(): string {
    return describe(this, {
      family: this.getFamily(),
      name: this.name,
      style: STYLE_NAMES[this.style],
      size: this.size,
    });
  }

  override equals(other: JavaObject | null): boolean {
    return other instanceof Font && other.name === this.name && other.style === this.style && other.size === this.size;
  }
}
