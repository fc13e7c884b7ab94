import type { Serializable } from '../io/serializable.ts';
import { JavaObject } from '../lang/object.ts';
import { Font } from './font.ts';

export function fontMetricsOf(font: Font): FontMetrics {
  return new FontMetrics(font);
}

export class FontMetrics extends JavaObject implements Serializable {
  constructor(protected font: Font = new Font()) {
    super();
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
    return this.font._face.height;
  }

  stringWidth(text: string): int {
    return this.font._face.stringWidth(text);
  }
}
