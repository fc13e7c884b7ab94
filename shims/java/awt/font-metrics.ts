import { dotted } from '../../jvm/class-file/descriptor.ts';
import type { Serializable } from '../io/serializable.ts';
import { type ByteArray, type CharArray, IntArray } from '../lang/arrays.ts';
import { JavaObject } from '../lang/object.ts';
import { textIn } from '../rebrew/paint/text-in.ts';
import { Font } from './font.ts';

/** How many characters `getWidths` covers. */
const LATIN_1_LENGTH = 256;

export function fontMetricsOf(font: Font): FontMetrics {
  return new FontMetrics(font);
}

export class FontMetrics extends JavaObject implements Serializable {
  constructor(protected font: Font = new Font()) {
    super();
  }

  FontMetrics(font: Font): this {
    this.font = font;
    return this;
  }

  getFont(): Font {
    return this.font;
  }

  getAscent(): int {
    return this.font._face.ascent;
  }

  getDescent(): int {
    return this.font._face.descent;
  }

  getLeading(): int {
    return this.font._face.leading;
  }

  getHeight(): int {
    return this.getLeading() + this.getAscent() + this.getDescent();
  }

  stringWidth(text: string): int {
    return this.font._face.stringWidth(text);
  }

  getMaxAscent(): int {
    return this.getAscent();
  }

  getMaxDescent(): int {
    return this.getDescent();
  }

  getMaxDecent(): int {
    return this.getMaxDescent();
  }

  getMaxAdvance(): int {
    return this.font._face.maxAdvance;
  }

  charWidth(letter: char): int {
    return this.font._face.charWidth(letter);
  }

  charWidth$code(code: int): int {
    return this.charWidth(code & 0xffff);
  }

  charsWidth(letters: CharArray, offset: int, count: int): int {
    return this.font._face.stringWidth(textIn(letters, offset, count));
  }

  bytesWidth(letters: ByteArray, offset: int, count: int): int {
    return this.font._face.stringWidth(textIn(letters, offset, count));
  }

  getWidths(): IntArray {
    return new IntArray(Array.from({ length: LATIN_1_LENGTH }, (_, letter) => this.charWidth(letter)));
  }

  override toString(): string {
    const heights = `ascent=${this.getAscent()}, descent=${this.getDescent()}, height=${this.getHeight()}`;
    return `${dotted(this.$class.name)}[font=${this.font.toString()}${heights}]`;
  }
}
