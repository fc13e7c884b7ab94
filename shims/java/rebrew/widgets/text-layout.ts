import type { Font } from '../../../graphics/types.ts';

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const LAST_SINGLE_UNIT = 0xffff;
const TAB_COLUMNS = 8;

export interface TextStyle {
  readonly font: Font;
  readonly multiline: boolean;
  /** Infinity where lines do not wrap. */
  readonly wrapWidth: number;
  /** What is shown for every character, or 0. */
  readonly echo: number;
}

/** One character of a line. */
export interface Cell {
  readonly position: number;
  readonly x: number;
  readonly width: number;
  readonly code: number;
}

/** Where the lines of a text break, and where their characters lie. A change is laid out from its own line on. */
export class TextLayout {
  private text = '';
  private readonly starts = [0];
  /** For each line, the width of the widest up to it. */
  private readonly widest: number[] = [];

  constructor(readonly style: TextStyle) {}

  get lineCount(): number {
    return this.starts.length;
  }

  get width(): number {
    return this.widest.at(-1) ?? 0;
  }

  update(text: string, changedFrom: number): void {
    // A word that has shrunk may now fit on the line before.
    const line = Math.max(0, this.lineOf(changedFrom) - 1);
    this.text = text;
    this.starts.length = line + 1;
    this.widest.length = line;
    for (let next = this.measure(this.startOf(line)); next !== undefined; next = this.measure(next))
      this.starts.push(next);
  }

  lineOf(position: number): number {
    let [low, high] = [0, this.lineCount - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  xOf(position: number): number {
    let right = 0;
    for (const cell of this.cells(this.lineOf(position))) {
      if (cell.position >= position) break;
      right = cell.x + cell.width;
    }
    return right;
  }

  /** The nearest place for the caret. */
  positionAt(wantedLine: number, x: number): number {
    const line = Math.max(0, Math.min(this.lineCount - 1, wantedLine));
    for (const cell of this.cells(line)) if (x < cell.x + cell.width / 2) return cell.position;
    if (line === this.lineCount - 1) return this.text.length;
    const next = this.startOf(line + 1);
    return next - (this.text.endsWith('\r\n', next) ? 2 : 1);
  }

  *cells(line: number): Generator<Cell> {
    const end = this.startOf(line + 1);
    for (let position = this.startOf(line), x = 0; position < end; ) {
      const code = this.text.codePointAt(position) as number;
      const width = this.advance(code, x);
      yield { position, x, width, code: this.style.echo || code };
      position += code > LAST_SINGLE_UNIT ? 2 : 1;
      x += width;
    }
  }

  private startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  private advance(code: number, x: number): number {
    const { font, echo } = this.style;
    if (echo || code >= SPACE) return font.charWidth(echo || code);
    if (code !== TAB) return 0;
    const stop = TAB_COLUMNS * font.stringWidth('x') || 1;
    return stop - (x % stop);
  }

  /** Notes the width of the line that begins here, and gives where the next one does. Spaces hang over the edge. */
  private measure(start: number): number | undefined {
    const { text } = this;
    const { multiline, wrapWidth } = this.style;
    let next: number | undefined;
    let wordStart: number | undefined;
    let x = 0;
    for (let position = start; position < text.length && next === undefined; ) {
      const code = text.codePointAt(position) as number;
      x += this.advance(code, x);
      if (code === LINE_FEED && multiline) next = position + 1;
      else if (code <= SPACE) wordStart = position + 1;
      else if (x > wrapWidth && position > start) next = wordStart ?? position;
      position += code > LAST_SINGLE_UNIT ? 2 : 1;
    }
    this.widest.push(Math.max(this.width, Math.min(x, wrapWidth)));
    return next;
  }
}
