import { darker } from '../../graphics/color.ts';
import type { Graphics, Rectangle, Size } from '../../graphics/types.ts';
import { clippedTo, drawBevel, drawFocusRing, fill } from '../../widgets/rectangle.ts';
import { centred, paintBorder, paintTiles } from '../hermit-style/decoration.ts';
import { paintHermitScrollbar } from '../hermit-style/scrollbar-look.ts';
import type { Menu, Row } from './menu.ts';
import type { MenuLayout } from './menu-layout.ts';
import { meaningful } from './script.ts';
import { type BackgroundSettings, BackStyle, MenuBackStyle, type Settings } from './settings.ts';

/** How far the hover bar reaches to the left of its text. */
const BAR_LEAD = 2;

export function paintBackground(graphics: Graphics, { width, height }: Size, settings: BackgroundSettings): void {
  const { color, picture, style, margins } = settings;
  const box = { x: 0, y: 0, width, height };
  fill(graphics, box, color);
  if (!picture) return;
  if (style === BackStyle.tiled) paintTiles(graphics, box, picture, margins);
  else if (style === BackStyle.topLeft) graphics.drawImage(picture, 0, 0);
  else graphics.drawImage(picture, Math.trunc((width - picture.width) / 2), Math.trunc((height - picture.height) / 2));
}

export interface MenuScene {
  readonly settings: Settings;
  readonly layout: MenuLayout;
  readonly menu: Menu;
  readonly hovered: Row | undefined;
  readonly focused: Row | undefined;
}

export function paintMenu(graphics: Graphics, scene: MenuScene): void {
  const { layout, settings } = scene;
  const { box, border, background, scrollbars } = settings.menu;
  if (background.style !== MenuBackStyle.transparent) fill(graphics, layout.area, background.color);
  if (background.style === MenuBackStyle.tiled && background.picture)
    paintTiles(graphics, layout.area, background.picture);
  paintRows(clippedTo(graphics, layout.area), scene);
  paintBorder(graphics, box, border.width, border.style, border.color);
  for (const bar of layout.bars) paintHermitScrollbar(graphics, bar, scrollbars.color);
  fill(graphics, layout.corner, scrollbars.color);
  drawBevel(graphics, layout.corner, scrollbars.color, darker(scrollbars.color));
}

function paintRows(graphics: Graphics, scene: MenuScene): void {
  const { layout, menu, settings, hovered, focused } = scene;
  const { icons } = settings;
  const { value: first, viewport } = layout.lines;
  for (const [offset, row] of menu.rows.slice(first, first + viewport + 1).entries()) {
    const box = layout.boxOf(first + offset);
    const x = icons.draw(graphics, menu.iconOf(row), layout.leftOf(row), box.y + centred(icons.height, box.height));
    paintCaption(graphics, scene, row, { ...box, x }, layout.styleOf(row).color);
  }
  if (hovered) paintBar(graphics, scene, hovered);
  if (focused) drawFocusRing(graphics, paintBar(graphics, scene, focused));
}

/** As in the original, the bar leaves room for an icon even in a row that has none. */
function paintBar(graphics: Graphics, scene: MenuScene, row: Row): Rectangle {
  const { layout, menu, settings } = scene;
  const box = layout.boxOf(menu.indexOf(row));
  const textX = layout.leftOf(row) + settings.icons.advance;
  const x = Math.max(box.x, textX - BAR_LEAD);
  const bar = { ...box, x, width: box.x + box.width - x - 1 };
  fill(graphics, bar, settings.menu.item.color);
  paintCaption(graphics, scene, row, { ...box, x: textX }, settings.menu.background.color);
  return bar;
}

function paintCaption(graphics: Graphics, scene: MenuScene, row: Row, box: Rectangle, color: number): void {
  const { height, ascent } = scene.settings.menu.folder.font;
  graphics.font = scene.layout.styleOf(row).font;
  graphics.color = color;
  graphics.drawString(meaningful(row.node.label) ?? '', box.x, box.y + centred(height, box.height) + ascent);
}
