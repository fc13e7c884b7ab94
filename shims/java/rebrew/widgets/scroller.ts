import type { Graphics, Rectangle } from '../../../graphics/types.ts';
import type { Cancel } from '../../../host/api/context.ts';
import type { PointerInput } from '../../../host/api/view.ts';
import { SYSTEM_COLORS } from '../../../widgets/controls/system-colors.ts';
import { fill } from '../../../widgets/rectangle.ts';
import { ScrollInput } from '../../../widgets/scrollbar/scroll-gestures.ts';
import { ScrollRange } from '../../../widgets/scrollbar/scroll-range.ts';
import { Scrollbar, type ScrollbarOptions } from '../../../widgets/scrollbar/scrollbar.ts';
import {
  WINDOWS_SCROLLBAR_SIZE as BAR,
  paintWindowsScrollbar,
  WINDOWS_SCROLLBAR,
} from '../../../widgets/scrollbar/windows-look.ts';
import type { Pane } from '../awt/pane.ts';
import { takesInput } from '../awt/tree.ts';

const STYLE = { ...WINDOWS_SCROLLBAR, buttonLength: BAR };

/** A bar that repeats on the dispatch thread, so that steps never pile up behind a slow handler. */
export function createBar(pane: Pane, options: Omit<ScrollbarOptions, 'style' | 'clock'>): Scrollbar {
  const { component } = pane;
  const after = (milliseconds: number, callback: () => void): Cancel => {
    let isWanted = true;
    const repeat = (): void => {
      // No release comes to a widget that its own handler has hidden or disabled.
      if (!component._isShowing || !takesInput(component)) bar.release();
      if (isWanted) callback();
    };
    const cancel = pane.context.clock.after(milliseconds, () => pane.queue.call(repeat));
    return () => {
      isWanted = false;
      cancel();
    };
  };
  const bar = new Scrollbar({ ...options, style: STYLE, clock: { after } });
  return bar;
}

/** Which bars show. */
export interface Bars {
  readonly across: boolean;
  readonly down: boolean;
}

export interface ScrollerOptions {
  /** It scrolled, or a bar looks different. */
  readonly onChange: () => void;
  /** The pointer input that was not scrolling. */
  readonly onPointer?: (input: PointerInput) => void;
}

/** The bars that content of this size needs in a box. Each takes room that may call for the other. */
export function barsNeeded(width: number, height: number, box: Rectangle): Bars {
  const down = height > box.height || (width > box.width && height > box.height - BAR);
  return { down, across: width > box.width - (down ? BAR : 0) };
}

/** A viewport with scrollbars at its right and bottom, as lists, text areas and scroll panes have. */
export class Scroller {
  readonly x = new ScrollRange(() => this.changed());
  readonly y = new ScrollRange(() => this.changed());
  readonly input: ScrollInput;
  readonly bars: readonly [across: Scrollbar, down: Scrollbar];
  viewport: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  private isQuiet = false;

  constructor(
    pane: Pane,
    private readonly options: ScrollerOptions,
  ) {
    const { x, y } = this;
    const onPress = options.onChange;
    this.bars = [
      createBar(pane, { vertical: false, range: x, onPress }),
      createBar(pane, { vertical: true, range: y, onPress }),
    ];
    this.input = new ScrollInput({ ...options, x, y, bars: this.bars, area: () => this.viewport });
  }

  /** Shares a box between the viewport and the bars. */
  arrange(box: Rectangle, { across, down }: Bars): void {
    const [right, bottom] = [down ? BAR : 0, across ? BAR : 0];
    const viewport = { ...box, width: Math.max(0, box.width - right), height: Math.max(0, box.height - bottom) };
    this.viewport = viewport;
    this.bars[0].box = { ...viewport, y: box.y + viewport.height, height: bottom };
    this.bars[1].box = { ...viewport, x: box.x + viewport.width, width: right };
  }

  /** Scrolls without calling back: for whoever is about to paint. */
  quietly(scroll: () => void): void {
    this.isQuiet = true;
    scroll();
    this.isQuiet = false;
  }

  paint(graphics: Graphics): void {
    const [across, down] = this.bars;
    fill(graphics, { ...down.box, y: across.box.y, height: across.box.height }, SYSTEM_COLORS.face);
    for (const bar of this.bars) paintWindowsScrollbar(graphics, bar);
  }

  release(): void {
    for (const bar of this.bars) bar.release();
  }

  private changed(): void {
    if (!this.isQuiet) this.options.onChange();
  }
}
