import type { Font, Graphics, Pixmap, Rectangle, Size } from '../../../graphics/types.ts';
import type { AppletContext } from '../../../host/api/context.ts';
import type { Actions } from './actions.ts';
import type { MenuItem } from './menu-item.ts';
import type { Palette } from './palette.ts';
import type { Parameters } from './parameters.ts';
import type { Pictures } from './pictures.ts';

/** What every menu is built from. The pictures of the top-level items are loaded. */
export interface Stage {
  readonly context: AppletContext;
  readonly parameters: Parameters;
  readonly actions: Actions;
  readonly pictures: Pictures;
  readonly palette: Palette;
  readonly backPic: Pixmap | undefined;
  readonly font: Font;
  readonly items: readonly MenuItem[];
}

/** A top-level item in its place. */
export interface Cell {
  readonly item: MenuItem;
  readonly box: Rectangle;
  /** From the start of the box to its content, in a horizontal bar. */
  readonly padding: number;
}

export type CellState = 'normal' | 'hover' | 'pressed';

export interface Scene extends Size {
  readonly cells: readonly Cell[];
  stateOf(cell: Cell): CellState;
}

/** How one kind of menu looks. */
export interface Look {
  readonly horizontal: boolean;
  layOut(items: readonly MenuItem[], size: Size): Cell[];
  paint(graphics: Graphics, scene: Scene): void;
  readonly animation?: Animation;
}

export interface Animation {
  /** Milliseconds between steps. */
  readonly delay: number;
  /** Moves on by a step. False means that nothing moved, and nothing will until a cell's state changes. */
  step(scene: Scene): boolean;
}
