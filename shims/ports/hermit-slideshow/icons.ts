import { mix } from '../../graphics/color.ts';
import type { Graphics, Rectangle } from '../../graphics/types.ts';
import { clippedTo } from '../../widgets/rectangle.ts';
import type { Look } from './settings.ts';

/** The site's icon picture has a column for each button: active above, disabled below. */
const GRID = { columns: 4, rows: 2 };
const DISABLED_FADE = 0.65;

/** Our own icons, for a site that has lost its picture of them: change view, previous, next, stop load. */
const OWN_ICONS = [
  ['###### ####', '#    #     ', '#  # # ####', '# ####     ', '###### ####', '           ', '###########'],
  ['    #', '   ##', '  ###', ' ####', '#####', ' ####', '  ###', '   ##', '    #'],
  ['#    ', '##   ', '###  ', '#### ', '#####', '#### ', '###  ', '##   ', '#    '],
  ['##    ##', '###  ###', ' ###### ', '  ####  ', ' ###### ', '###  ###', '##    ##'],
];

function centred(box: Rectangle, width: number, height: number): Rectangle {
  return { x: box.x + ((box.width - width) >> 1), y: box.y + ((box.height - height) >> 1), width, height };
}

/** Paints the icon of the button at `index` in the middle of the box. */
export function paintIcon(graphics: Graphics, box: Rectangle, index: number, disabled: boolean, look: Look): void {
  const clipped = clippedTo(graphics, box);
  const { icons, panel } = look;
  if (icons) {
    const cell = centred(box, Math.floor(icons.width / GRID.columns), Math.floor(icons.height / GRID.rows));
    clippedTo(clipped, cell).drawImage(icons, cell.x - index * cell.width, cell.y - (disabled ? cell.height : 0));
    return;
  }
  const rows = OWN_ICONS[index] ?? [];
  const { x, y } = centred(box, rows[0]?.length ?? 0, rows.length);
  clipped.color = mix(panel.textColor, panel.color, disabled ? DISABLED_FADE : 0);
  for (const [row, marks] of rows.entries()) {
    for (const run of marks.matchAll(/#+/g)) clipped.fillRect(x + run.index, y + row, run[0].length, 1);
  }
}
