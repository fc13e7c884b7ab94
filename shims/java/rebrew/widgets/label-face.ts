import type { Graphics, Size } from '../../../graphics/types.ts';
import { type Alignment, labelSize, paintLabel } from '../../../widgets/controls/label.ts';
import type { Label } from '../../awt/label.ts';
import type { Face } from '../awt/face.ts';
import { type Description, WidgetFace } from './widget-face.ts';

/** In the order of Label's constants. */
export const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right'];

/** Line ends and tabs had no glyph in a label. */
export function oneLine(label: { readonly _text: string } | null | undefined): string {
  return label?._text.replace(/[\t\n\r]/g, ' ') ?? '';
}

export class LabelFace extends WidgetFace<Label> implements Face {
  readonly focusable = false;

  paint(graphics: Graphics): void {
    const { _text: text, _alignment: alignment } = this.widget;
    paintLabel(graphics, this.area, oneLine(text), ALIGNMENTS[alignment], this.stateOn());
  }

  preferredSize(): Size {
    return labelSize(this.font, oneLine(this.widget._text));
  }

  describe(): Description | undefined {
    const text = oneLine(this.widget._text).trim();
    return text ? { role: 'paragraph', text } : undefined;
  }
}
