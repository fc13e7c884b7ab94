import type { AppletContext } from '../../host/api/context.ts';
import { contains } from '../../widgets/rectangle.ts';

/** A finger has no Shift key: holding it down this many milliseconds stands for a shift-click. */
const LONG_PRESS = 600;

export interface AnimatorActions {
  /** A link acts when the mouse is released; pausing, as soon as it is pressed. */
  readonly isLink: boolean;
  activate(): void;
  showInformation(): void;
  hover(inside: boolean): void;
}

/** Turns clicks, taps and keys into the Animator's two actions. */
export function listen({ view, clock }: AppletContext, actions: AnimatorActions): void {
  const act = (shifted: boolean): void => (shifted ? actions.showInformation() : actions.activate());
  let pressedAt: number | undefined;

  view.onPointer((event) => {
    const { type, touch, shift } = event;
    if (type === 'enter' || type === 'leave') {
      if (!touch) actions.hover(type === 'enter');
    } else if (type === 'down' && event.button === 0) {
      // A finger that goes down may be about to scroll the page, and a window opened now would lose the focus again.
      const waits = touch || shift || actions.isLink;
      pressedAt = waits ? clock.now() : undefined;
      if (!waits) actions.activate();
    } else if (type !== 'move' && pressedAt !== undefined) {
      const held = touch && clock.now() - pressedAt >= LONG_PRESS;
      pressedAt = undefined;
      if (type === 'up' && contains({ x: 0, y: 0, width: view.width, height: view.height }, event)) act(shift || held);
    }
  });

  view.onKey(({ type, key, shift, control, alt, meta }) => {
    const used = (key === 'Enter' || (key === ' ' && !actions.isLink)) && !control && !alt && !meta;
    // As on a real button, Enter acts on its way down and the space bar on its way up.
    if (used && type === (key === 'Enter' ? 'down' : 'up')) act(shift);
    return used;
  });
}
