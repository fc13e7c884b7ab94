import type { Graphics, Point, Rectangle } from '../../../graphics/types.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { fill } from '../../../widgets/rectangle.ts';
import type { TextLayout } from './text-layout.ts';

const FIRST_VISIBLE_CODE = 33;

export interface TextScene {
  readonly layout: TextLayout;
  readonly viewport: Rectangle;
  /** Where the first line begins, which may be scrolled out of sight. */
  readonly origin: Point;
  readonly color: number;
  readonly selection: { readonly start: number; readonly end: number } | undefined;
  /** It does not blink, which would keep an idle page busy. */
  readonly caret: number | undefined;
}

export function paintText(graphics: Graphics, scene: TextScene): void {
  const { layout, viewport, origin, caret } = scene;
  const height = Math.max(1, layout.style.font.height);
  const first = Math.max(0, Math.floor((viewport.y - origin.y) / height));
  const end = Math.min(layout.lineCount, (viewport.y + viewport.height - origin.y) / height);
  for (let line = first; line < end; line++) paintLine(graphics, scene, line);
  if (caret === undefined) return;
  const corner = { x: origin.x + layout.xOf(caret), y: origin.y + layout.lineOf(caret) * height };
  fill(graphics, { ...corner, width: 1, height }, scene.color);
}

function paintLine(graphics: Graphics, { layout, viewport, origin, color, selection }: TextScene, line: number): void {
  const { height, ascent } = layout.style.font;
  const y = origin.y + line * height;
  for (const { position, x: offset, width, code } of layout.cells(line)) {
    const x = origin.x + offset;
    if (x >= viewport.x + viewport.width) return;
    if (x + width < viewport.x) continue;
    const isSelected = selection && position >= selection.start && position < selection.end;
    if (isSelected) fill(graphics, { x, y, width, height }, SYSTEM_COLORS.selection);
    graphics.color = isSelected ? SYSTEM_COLORS.selectedText : color;
    if (code >= FIRST_VISIBLE_CODE) graphics.drawString(String.fromCodePoint(code), x, y + ascent);
  }
}
