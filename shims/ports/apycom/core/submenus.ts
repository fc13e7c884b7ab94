import type { MenuOptions } from '../../../widgets/menu/cascade.ts';
import { PopupMenu } from '../../../widgets/menu/popup-menu.ts';
import type { Cell, Stage } from './look.ts';
import { entryOf, type ItemEntry, type MenuItem, nameOf } from './menu-item.ts';

const SYSTEM_FONT_SIZE = 12;

export type SubmenuHandlers = Pick<MenuOptions<ItemEntry>, 'onChoose' | 'onClose' | 'onSideways'>;

/** How a bar's items drop their children down. */
export interface Submenus {
  /** They open as the pointer reaches the item, without a click. */
  readonly onHover: boolean;
  open(cell: Cell, side: 'below' | 'right', handlers: SubmenuHandlers): PopupMenu<ItemEntry>;
}

function entriesOf({ children }: MenuItem): ItemEntry[] {
  return children.map((child) => ({ ...entryOf(child), children: entriesOf(child) }));
}

/** The originals used the system's own popup menus, which take nothing from the applet but its font. */
export async function systemSubmenus({ context, parameters, actions, font }: Stage): Promise<Submenus> {
  const subFont = parameters.flag('systemSubFont', true)
    ? await context.fonts.load('Dialog', 0, SYSTEM_FONT_SIZE)
    : font;
  return {
    onHover: parameters.flag('popupOver', false),
    open: ({ item, box }, side, handlers) =>
      new PopupMenu(context, {
        ...handlers,
        owner: context.view,
        anchor: box,
        side,
        entries: entriesOf(item),
        name: nameOf(item),
        font: subFont,
        onSelect: (entry) => actions.announce(entry.item),
      }),
  };
}
