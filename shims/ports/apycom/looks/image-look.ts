import type { Graphics, Pixmap } from '../../../graphics/types.ts';
import { fill } from '../../../widgets/rectangle.ts';
import type { Cell, CellState, Look, Stage } from '../core/look.ts';
import { isSeparator, linesOf, type MenuItem, NONE } from '../core/menu-item.ts';
import { paintBackdrop, paintBorder, paintSeparator } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import { layOutBar } from './layout.ts';
import { half } from './shades.ts';

/** Between a label and the edge of the picture under it or beside it. */
const LABEL_MARGIN = 3;

type States = readonly (Pixmap | undefined)[];

function loadDefaults({ parameters, pictures }: Stage): Promise<States> {
  const references = (parameters.text('defaultImage')?.split(',') ?? []).map((reference) => reference.trim());
  const load = (reference: string): Promise<Pixmap | undefined> =>
    pictures.load(reference && reference !== NONE ? reference : undefined, 'Parameter defaultImage');
  return Promise.all(references.map(load));
}

/** apImageMenu: a picture for each of a button's three states, with the label over it, or beside a narrower one. */
export async function imageLook(stage: Stage): Promise<Look> {
  const { parameters, palette, pictures, font, backPic } = stage;
  const horizontal = parameters.flag('isHorizontal', false);
  const faces = new Faces(stage, { horizontal, defaultAlignment: 'center' });
  const [defaultNormal, defaultHover, defaultPressed] = await loadDefaults(stage);

  function pictureOf(item: MenuItem, state: CellState): Pixmap | undefined {
    const [ownNormal, ownHover, ownPressed] = item.pictures.map((reference) => pictures.get(reference));
    const normal = ownNormal ?? defaultNormal;
    const hover = ownHover ?? defaultHover ?? normal;
    return { normal, hover, pressed: ownPressed ?? ownHover ?? defaultPressed ?? hover }[state];
  }

  /** The picture at rest decides, so that a label does not jump. */
  function measure(item: MenuItem): { width: number; height: number; indent: number } {
    const { width = 0, height = 0 } = pictureOf(item, 'normal') ?? pictureOf(item, 'hover') ?? {};
    const label = faces.labelWidth(item);
    const indent = width > 0 && width < label ? width + LABEL_MARGIN : 0;
    return {
      width: Math.max(width, indent + label),
      height: Math.max(height, label && linesOf(item).length * font.height),
      indent,
    };
  }

  function paintButton(graphics: Graphics, { item, box }: Cell, state: CellState): void {
    const high = state !== 'normal';
    const ink = inkOf(stage, high, high ? palette.highBack : palette.back, state === 'pressed' ? 1 : 0);
    const picture = pictureOf(item, state);
    const { width, indent } = measure(item);
    // In a column, small pictures line up on the left as icons do, and their labels have the rest of the row.
    const spread = !horizontal && (indent > 0 || !picture);
    const content = spread
      ? { ...box, x: box.x + LABEL_MARGIN, width: box.width - 2 * LABEL_MARGIN }
      : { ...box, x: box.x + half(box.width - width), width };
    if (!backPic) fill(graphics, box, ink.ground);
    if (picture) {
      const x = indent ? content.x : box.x + half(box.width - picture.width);
      graphics.drawImage(picture, x, box.y + half(box.height - picture.height));
    }
    const margin = indent ? 0 : Math.min(LABEL_MARGIN, half(content.width - faces.labelWidth(item)));
    const label = { ...content, x: content.x + indent + margin, width: content.width - indent - 2 * margin };
    faces.paintLines(graphics, item, label, ink);
  }

  return {
    horizontal,
    layOut: (items, size) =>
      layOutBar(items, size, { horizontal }, (item) => measure(item)[horizontal ? 'width' : 'height']),
    paint(graphics, scene): void {
      paintBackdrop(graphics, scene, stage);
      for (const cell of scene.cells) {
        if (isSeparator(cell.item)) paintSeparator(graphics, cell.box, horizontal, palette.back);
        else paintButton(graphics, cell, scene.stateOf(cell));
      }
      paintBorder(graphics, scene, stage);
    },
  };
}
