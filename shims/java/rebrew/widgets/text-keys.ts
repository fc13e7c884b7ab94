import type { KeyInput } from '../../../host/api/view.ts';
import type { TextBuffer } from './text-buffer.ts';
import type { TextLayout } from './text-layout.ts';

type Keystroke = Pick<KeyInput, 'key' | 'shift' | 'control' | 'alt' | 'meta'>;

const EDITING_KEYS = /^(.|Backspace|Delete|Enter|Home|End|Arrow.*|Page.*)$/;

export function isUndo({ key, control, meta, alt }: Keystroke): boolean {
  return (control || meta) && !alt && key === 'z';
}

/**
 * Whether a key is carried out here, after the applet's handlers have seen it, however long they take. The real input
 * carries out the rest: the clipboard, moves by word, and whatever an input method composes.
 */
export function isOwnKey(stroke: Keystroke): boolean {
  const { key, shift, control, alt, meta } = stroke;
  const isCut = shift && key === 'Delete';
  return isUndo(stroke) || (EDITING_KEYS.test(key) && !control && !alt && !meta && !isCut);
}

/** Where a key takes the caret; undefined for one that does not move it. `page` is in lines. */
export function caretAfter(
  stroke: Keystroke,
  buffer: TextBuffer,
  layout: TextLayout,
  page: number,
): number | undefined {
  const { caret, start, end } = buffer;
  const { key } = stroke;
  const collapses = start < end && !stroke.shift;
  if (key === 'ArrowLeft') return collapses ? start : buffer.beside(caret, -1);
  if (key === 'ArrowRight') return collapses ? end : buffer.beside(caret, 1);
  const line = layout.lineOf(caret);
  if (key === 'Home' || key === 'End') return layout.positionAt(line, key === 'Home' ? -1 : Infinity);
  const lines = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[key];
  return lines === undefined ? undefined : layout.positionAt(line + lines, layout.xOf(caret));
}
