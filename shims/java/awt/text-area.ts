import type { Size, Font as Typeface } from '../../graphics/types.ts';
import type { Dimension } from './dimension.ts';
import { checkedCount, TextComponent } from './text-component.ts';

/** What AWT on Windows added to the width and to the height, whichever scrollbars there were. */
const PADDING = 20;
/** For an area that does not state both its rows and its columns. */
const DEFAULT_ROWS = 10;
const DEFAULT_COLUMNS = 60;
/** In the order of the constants. */
const POLICY_NAMES = ['both', 'vertical-only', 'horizontal-only', 'none'];

function sizeOf(font: Typeface, rows: int, columns: int): Size {
  return { width: columns * font.stringWidth('0') + PADDING, height: rows * font.height + PADDING };
}

/** Its lines wrap unless it has a horizontal scrollbar. */
export class TextArea extends TextComponent {
  static readonly SCROLLBARS_BOTH = 0;
  static readonly SCROLLBARS_VERTICAL_ONLY = 1;
  static readonly SCROLLBARS_HORIZONTAL_ONLY = 2;
  static readonly SCROLLBARS_NONE = 3;

  override _isMultiline = true;
  private rows: int = 0;
  private policy: int = TextArea.SCROLLBARS_BOTH;

  TextArea(text: string | null = ''): this {
    return this.TextArea$filled(text, 0, 0);
  }

  TextArea$empty(rows: int, columns: int): this {
    return this.TextArea$filled('', rows, columns);
  }

  TextArea$filled(text: string | null, rows: int, columns: int, policy: int = TextArea.SCROLLBARS_BOTH): this {
    if (POLICY_NAMES[policy]) this.policy = policy;
    const hasBoth = this.policy === TextArea.SCROLLBARS_BOTH;
    this._bars = {
      across: hasBoth || policy === TextArea.SCROLLBARS_HORIZONTAL_ONLY,
      down: hasBoth || policy === TextArea.SCROLLBARS_VERTICAL_ONLY,
    };
    this._buffer.text = text ?? '';
    this.rows = Math.max(0, rows);
    this._columns = Math.max(0, columns);
    return this;
  }

  override get _namePrefix(): string {
    return 'text';
  }

  _naturalSize(font: Typeface): Size {
    return this.rows && this._columns
      ? sizeOf(font, this.rows, this._columns)
      : sizeOf(font, DEFAULT_ROWS, DEFAULT_COLUMNS);
  }

  append(text: string | null): void {
    this.appendText(text);
  }

  appendText(text: string | null): void {
    const { length } = this._buffer.text;
    this._replace(length, length, text ?? '');
  }

  insert(text: string | null, position: int): void {
    this.insertText(text, position);
  }

  insertText(text: string | null, position: int): void {
    this._replace(position, position, text ?? '');
  }

  replaceRange(text: string | null, start: int, end: int): void {
    this.replaceText(text, start, end);
  }

  replaceText(text: string | null, start: int, end: int): void {
    this._replace(start, end, text ?? '');
  }

  getRows(): int {
    return this.rows;
  }

  setRows(rows: int): void {
    this.rows = checkedCount(rows, 'rows');
    this._invalidateIfValid();
  }

  getColumns(): int {
    return this._columns;
  }

  setColumns(columns: int): void {
    this._columns = checkedCount(columns, 'columns');
    this._invalidateIfValid();
  }

  getScrollbarVisibility(): int {
    return this.policy;
  }

  getPreferredSize$cells(rows: int, columns: int): Dimension {
    return this.preferredSize$cells(rows, columns);
  }

  preferredSize$cells(rows: int, columns: int): Dimension {
    return this._measure((font) => sizeOf(font, rows, columns)) ?? super.preferredSize();
  }

  getMinimumSize$cells(rows: int, columns: int): Dimension {
    return this.minimumSize$cells(rows, columns);
  }

  minimumSize$cells(rows: int, columns: int): Dimension {
    return this._measure((font) => sizeOf(font, rows, columns)) ?? super.minimumSize();
  }

  protected override paramString(): string {
    return `${super.paramString()},rows=${this.rows},columns=${this._columns},scrollbarVisibility=${POLICY_NAMES[this.policy]}`;
  }
}
