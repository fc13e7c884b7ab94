import type { Graphics } from '../../../graphics/types.ts';
import type { Cell, Look, Scene, Stage } from '../core/look.ts';
import { isSeparator } from '../core/menu-item.ts';
import { paintBackdrop, paintSeparator } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import { TAB_RISE, TAB_TYPES } from './tab-types.ts';

export function tabLook(stage: Stage): Look {
  const { parameters, palette, backPic } = stage;
  const type = parameters.choice('tabType', TAB_TYPES);
  const tabColor = parameters.color('tabColor') ?? palette.highBack;
  const highColor = parameters.color('tabHighColor') ?? palette.highBack;
  const borderColor = parameters.color('borderColor') ?? highColor;
  const strip = { highColor, borderColor, bottomLine: parameters.flag('bottomLine', false), filled: !backPic };
  const faces = new Faces(stage, { horizontal: true });

  function paintTab(graphics: Graphics, cell: Cell, scene: Scene): void {
    const state = scene.stateOf(cell);
    const selected = state === 'pressed';
    const color = state === 'normal' ? tabColor : highColor;
    const top = selected ? 0 : TAB_RISE;
    const box = { ...cell.box, y: top, height: scene.height - top };
    type.paint(graphics, { box, color, selected, last: cell === scene.cells.at(-1) }, { ...strip, width: scene.width });
    const face = { ...cell, box: { ...cell.box, x: box.x + type.shift, y: top, height: scene.height - TAB_RISE } };
    faces.paint(graphics, face, inkOf(stage, state !== 'normal', tabColor));
  }

  return {
    horizontal: true,
    layOut: (items, size) => faces.layOut(items, size),
    paint(graphics, scene): void {
      paintBackdrop(graphics, scene, stage);
      for (const cell of scene.cells) {
        if (isSeparator(cell.item)) paintSeparator(graphics, cell.box, true, palette.back);
        else paintTab(graphics, cell, scene);
      }
    },
  };
}
