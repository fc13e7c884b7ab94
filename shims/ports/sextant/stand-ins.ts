// Our own pictures, for a site that has lost the applet's.
import type { Graphics, Pixmap, Size } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { Icons } from './tree-layout.ts';

const OUTLINE = 0x000000;
const PAPER = 0xffffff;
const PRINT = 0x000080;
const MANILA = 0xffe080;
const BRASS = 0xd8a428;
const GLASS = 0x99ddff;
const WOOD = 0x804020;

/** A filled and outlined polygon, as `x,y` pairs. With two corners it is a line in its own colour. */
type Shape = readonly [color: number, corners: string];

const ICON_SIZE = { width: 16, height: 16 };
const ICONS: Readonly<Record<keyof Icons, readonly Shape[]>> = {
  doc: [
    [PAPER, '2,0 10,0 13,3 13,15 2,15'],
    [PAPER, '10,0 10,3 13,3'],
    [PRINT, '4,6 11,6'],
    [PRINT, '4,9 11,9'],
    [PRINT, '4,12 9,12'],
  ],
  dir: [
    [BRASS, '0,4 2,2 6,2 8,4'],
    [MANILA, '0,4 15,4 15,14 0,14'],
  ],
  open: [
    [BRASS, '0,4 2,2 6,2 8,4 12,4 12,14 0,14'],
    [MANILA, '3,7 15,7 12,14 0,14'],
  ],
};

const SEXTANT_SIZE = { width: 64, height: 56 };
const SEXTANT: readonly Shape[] = [
  [BRASS, '30,5 34,5 56,44 52,45 32,11 12,45 8,44'],
  [BRASS, '7,41 15,45 23,47 32,48 41,47 49,45 57,41 60,46 51,51 42,53 32,54 22,53 13,51 4,46'],
  [OUTLINE, '15,45 14,47'],
  [OUTLINE, '23,47 23,50'],
  [OUTLINE, '32,48 32,51'],
  [OUTLINE, '49,45 50,47'],
  [BRASS, '19,32 45,32 47,35 17,35'],
  [MANILA, '30,7 34,6 42,45 45,46 46,54 38,55 37,47 38,46'],
  [WOOD, '38,19 52,20 52,21 62,21 62,25 52,25 52,26 38,27'],
  [GLASS, '15,18 20,17 22,28 17,29'],
  [GLASS, '28,1 33,0 36,11 31,12'],
];

function paintShape(graphics: Graphics, [color, corners]: Shape, scale: number): void {
  const numbers = corners.split(/[ ,]/).map((number) => Math.floor(Number(number) * scale));
  const xs = numbers.filter((_, index) => index % 2 === 0);
  const ys = numbers.filter((_, index) => index % 2 === 1);
  graphics.color = color;
  if (xs.length > 2) {
    graphics.fillPolygon(xs, ys);
    graphics.color = OUTLINE;
  }
  graphics.drawPolygon(xs, ys);
}

function drawn(context: AppletContext, shapes: readonly Shape[], { width, height }: Size, scale = 1): Pixmap {
  const surface = context.createSurface(Math.ceil(width * scale), Math.ceil(height * scale), false);
  const graphics = surface.getGraphics();
  for (const shape of shapes) paintShape(graphics, shape, scale);
  return surface;
}

export function standInIcon(context: AppletContext, name: keyof Icons): Pixmap {
  return drawn(context, ICONS[name], ICON_SIZE);
}

/** A sextant, made smaller where the applet's box calls for it. */
export function standInPicture(context: AppletContext): Pixmap {
  const { width, height } = context.view;
  return drawn(context, SEXTANT, SEXTANT_SIZE, Math.min(1, width / SEXTANT_SIZE.width, height / SEXTANT_SIZE.height));
}
