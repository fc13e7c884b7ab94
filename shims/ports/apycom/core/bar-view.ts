import type { Point } from '../../../graphics/types.ts';
import type { AppletContext, Cancel } from '../../../host/api/context.ts';
import { contains, drawFocusRing, inset } from '../../../widgets/rectangle.ts';
import type { Cell, CellState, Look, Scene } from './look.ts';
import type { MenuItem } from './menu-item.ts';

const FOCUS_INSET = 3;

/** What the pixels depend on. */
export interface BarState {
  stateOf(item: MenuItem): CellState;
  /** The item that shows the keyboard focus. */
  ringed(): MenuItem | undefined;
}

/** Lays a bar out, paints it and runs its animation. No timer runs while nothing moves. */
export class BarView {
  cells: readonly Cell[] = [];
  readonly #context: AppletContext;
  readonly #look: Look;
  readonly #state: BarState;
  #running = false;
  #cancelStep: Cancel | undefined;

  constructor(context: AppletContext, look: Look, state: BarState) {
    this.#context = context;
    this.#look = look;
    this.#state = state;
  }

  layOut(items: readonly MenuItem[]): void {
    this.cells = this.#look.layOut(items, this.#context.view);
  }

  itemAt(point: Point): MenuItem | undefined {
    return this.cells.find(({ box }) => contains(box, point))?.item;
  }

  cellOf(item: MenuItem | undefined): Cell | undefined {
    return this.cells.find((cell) => cell.item === item);
  }

  paint(): void {
    const { view, clock } = this.#context;
    const { animation } = this.#look;
    const graphics = view.getGraphics();
    this.#look.paint(graphics, this.#scene());
    const ringed = this.cellOf(this.#state.ringed());
    if (ringed) drawFocusRing(graphics, inset(ringed.box, FOCUS_INSET));
    if (!animation || !this.#running) return;
    this.#cancelStep ??= clock.after(animation.delay, () => {
      this.#cancelStep = undefined;
      if (animation.step(this.#scene())) this.paint();
    });
  }

  /** Whether the animation may run. */
  setRunning(running: boolean): void {
    this.#running = running;
    this.#cancelStep?.();
    this.#cancelStep = undefined;
  }

  #scene(): Scene {
    const { width, height } = this.#context.view;
    return { width, height, cells: this.cells, stateOf: ({ item }) => this.#state.stateOf(item) };
  }
}
