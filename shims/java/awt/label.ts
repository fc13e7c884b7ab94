import { IllegalArgumentException } from '../lang/exceptions.ts';
import { intern, type JavaString, textOf } from '../lang/string.ts';
import type { Face } from '../rebrew/awt/face.ts';
import type { Pane } from '../rebrew/awt/pane.ts';
import { ALIGNMENTS, LabelFace } from '../rebrew/widgets/label-face.ts';
import { Component } from './component.ts';

function checked(alignment: int): int {
  if (!ALIGNMENTS[alignment]) throw new IllegalArgumentException(`improper alignment: ${alignment}`);
  return alignment;
}

export class Label extends Component {
  static readonly LEFT = 0;
  static readonly CENTER = 1;
  static readonly RIGHT = 2;

  _text: JavaString | null = null;
  _alignment: int = Label.LEFT;

  Label(text: JavaString | null = intern(''), alignment: int = Label.LEFT): this {
    this._text = text;
    this._alignment = checked(alignment);
    return this;
  }

  override get _namePrefix(): string {
    return 'label';
  }

  override _createFace(pane: Pane): Face {
    return new LabelFace(this, pane);
  }

  getText(): JavaString | null {
    return this._text;
  }

  setText(text: JavaString | null): void {
    if (text?._text !== this._text?._text) this._relabel();
    this._text = text;
  }

  getAlignment(): int {
    return this._alignment;
  }

  setAlignment(alignment: int): void {
    this._alignment = checked(alignment);
    this._pane?.refresh();
  }

  protected override paramString(): string {
    return `${super.paramString()},align=${ALIGNMENTS[this._alignment]},text=${textOf(this._text)}`;
  }
}
