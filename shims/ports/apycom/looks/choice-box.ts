import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import { drawEdge, EDGE_WIDTH } from '../../../widgets/controls/bevel.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import type { MenuColors } from '../../../widgets/menu/menu-look.ts';
import { PopupMenu } from '../../../widgets/menu/popup-menu.ts';
import { clippedTo, fill, inset } from '../../../widgets/rectangle.ts';
import type { BarOptions } from '../core/bar.ts';
import type { Look, Stage } from '../core/look.ts';
import { entryOf, type ItemEntry, isSeparator, labelOf, type MenuItem, NONE } from '../core/menu-item.ts';
import type { PaletteDefaults } from '../core/palette.ts';
import type { Submenus } from '../core/submenus.ts';
import { solidArrow } from './arrows.ts';
import { paintBackdrop } from './backdrop.ts';
import { Faces, inkOf } from './face.ts';
import { half } from './shades.ts';

const { face, window, text, selection, selectedText } = SYSTEM_COLORS;

export const CHOICE_COLORS: PaletteDefaults = { back: window, highBack: selection, text, highText: selectedText };

const BUTTON_WIDTH = 16;
const ARROW_LEFT = 4;

function paintButton(graphics: Graphics, box: Rectangle, pressed: boolean): void {
  const sink = pressed ? 1 : 0;
  fill(graphics, box, face);
  drawEdge(graphics, box, pressed ? 'pressed' : 'panel');
  const ink = { text, shadow: undefined, ground: face, sink };
  solidArrow(graphics, box.x + ARROW_LEFT + sink, box.y + half(box.height) - 2 + sink, true, ink);
}

function closedLook(stage: Stage): Look {
  const faces = new Faces(stage, { horizontal: false });
  return {
    // The list drops below the box, as the submenus of a row do.
    horizontal: true,
    layOut: (items, { width, height }) =>
      items.map((item) => ({ item, box: { x: 0, y: 0, width, height }, padding: 0 })),
    paint(graphics, scene): void {
      paintBackdrop(graphics, scene, stage);
      for (const cell of scene.cells) {
        const inside = inset(cell.box, EDGE_WIDTH);
        const box = { ...inside, width: inside.width - BUTTON_WIDTH };
        faces.paint(clippedTo(graphics, box), { ...cell, box }, inkOf(stage, false, stage.palette.back));
        drawEdge(graphics, cell.box, 'sunken');
        paintButton(
          graphics,
          { ...inside, x: box.x + box.width, width: BUTTON_WIDTH },
          scene.stateOf(cell) === 'pressed',
        );
      }
    },
  };
}

/** A selection must show, so a page that gives it no colour of its own gets the system's. */
function listColors({ palette }: Stage): MenuColors {
  const own = palette.highBack !== palette.back;
  return {
    face: palette.back,
    text: palette.text,
    selectedFace: own ? palette.highBack : selection,
    selectedText: own && palette.highBack !== selection ? palette.highText : selectedText,
  };
}

/** apChoiceMenu: one button that shows the item last chosen, and drops down the list of them all. */
export function choiceBox(stage: Stage): BarOptions {
  const { context, actions, pictures, font, items } = stage;
  let chosen = items.find((item) => !isSeparator(item));
  const button: MenuItem = {
    get text(): string {
      return chosen ? labelOf(chosen) : NONE;
    },
    get pictures(): MenuItem['pictures'] {
      return chosen?.pictures ?? [];
    },
    link: undefined,
    target: NONE,
    children: [...items],
    origin: '',
  };
  const submenus: Submenus = {
    onHover: false,
    open: ({ box }, side, handlers) =>
      new PopupMenu<ItemEntry>(context, {
        owner: context.view,
        anchor: box,
        side,
        entries: items.map((item) => ({ ...entryOf(item), icon: pictures.get(item.pictures[0]) })),
        name: 'Choices',
        font,
        colors: listColors(stage),
        minWidth: box.width,
        onClose: handlers.onClose,
        onSelect: (entry) => actions.enter(entry.item),
        onChoose(entry): void {
          chosen = entry.item;
          handlers.onChoose(entry);
        },
      }),
  };
  return { look: closedLook(stage), buttons: [button], submenus };
}
