import type { Rectangle } from '../../../graphics/types.ts';
import type { Cancel } from '../../../host/api/context.ts';
import type { View } from '../../../host/api/view.ts';
import { clippedTo } from '../../../widgets/rectangle.ts';
import { overlap, shifted, union } from './areas.ts';
import type { Stage } from './stage.ts';

/** The longest that a half-finished paint is kept off the screen. */
const HOLD_MS = 100;

/** Copies what was drawn on a window's heavyweights into its view, once the scheduler has given the page back. */
export class Compositor {
  private isScheduled = false;
  private isWhollyStale = true;
  /** The paints that are due or running. Showing their pixels before they end would flicker. */
  private readonly holders = new Set<object>();
  private stopHolding: Cancel | undefined;

  constructor(private readonly stage: Stage) {}

  schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => {
      this.isScheduled = false;
      if (this.holders.size === 0) this.flush();
      else this.stopHolding ??= this.stage.desktop.context.clock.after(HOLD_MS, () => this.flushNow());
    });
  }

  redrawAll(): void {
    this.isWhollyStale = true;
    this.schedule();
  }

  hold(holder: object): void {
    this.holders.add(holder);
  }

  /** A whole picture is shown at once: in a busy applet, the next paint may have begun before the page's next turn. */
  release(holder: object): void {
    this.holders.delete(holder);
    if (this.holders.size === 0) this.flush();
  }

  flushNow(): void {
    this.holders.clear();
    this.flush();
  }

  private flush(): void {
    const { view } = this.stage;
    this.stopHolding?.();
    this.stopHolding = undefined;
    if (!view) return;
    const damage = this.takeDamage(view);
    if (damage) this.copy(view, damage);
    this.stage.overlay.update(view);
  }

  private takeDamage({ width, height }: View): Rectangle | undefined {
    let damage: Rectangle | undefined = this.isWhollyStale ? { x: 0, y: 0, width, height } : undefined;
    this.isWhollyStale = false;
    for (const { pane, box, clip } of this.stage.placements) {
      pane.paintStaleFace();
      const drawn = pane.surface.takeDamage();
      const shown = drawn && overlap(shifted(drawn, box), clip);
      if (shown) damage = union(shown, damage);
    }
    return damage;
  }

  private copy(view: View, damage: Rectangle): void {
    const { placements, stripArea, root } = this.stage;
    const graphics = view.getGraphics();
    const covers = ({ clip }: { clip: Rectangle }): boolean => {
      const part = overlap(clip, damage);
      return part?.width === damage.width && part.height === damage.height;
    };
    for (const { pane, box, clip } of placements.slice(Math.max(placements.findLastIndex(covers), 0))) {
      const part = overlap(clip, damage);
      if (part) clippedTo(graphics, part).drawImage(pane.surface, box.x, box.y);
    }
    if (overlap(stripArea, damage)) root._strip?.paint(clippedTo(graphics, stripArea), stripArea);
  }
}
