import type { Cancel } from '../api/context.ts';
import type { HostContext } from '../life-cycle/host-context.ts';
import type { Box } from '../mounting/box.ts';
import type { PixelView } from '../view/pixel-view.ts';
import type { Screen } from './screen.ts';
import { followDrag, WindowFrame } from './window-frame.ts';

export type DraggableMaker = typeof makeDraggable;

/** Pixels that the pointer must travel, so that a click with Alt held leaves the applet in the page. */
const DRAG_THRESHOLD = 3;

/**
 * Lets the visitor pull an applet out of the page by dragging it with Alt held, or with Alt+Enter. Closing its window
 * puts it back, and so does the function that this returns.
 */
export function makeDraggable(box: Box, context: HostContext, screen: Screen): Cancel {
  const { view } = context;
  let frame: WindowFrame<PixelView> | undefined;

  const putBack = (): void => {
    if (!frame) return;
    const hadFocus = frame.element.matches(':focus-within');
    view.moveInto(box.root);
    frame.remove();
    frame = undefined;
    view.resize(box.size());
    if (hadFocus) view.focus();
  };

  const pullOut = (): WindowFrame<PixelView> => {
    const { x, y } = view.locationOnScreen();
    const decorated = context.getParameter('java_decorated_frame')?.toLowerCase() === 'true';
    const title = context.getParameter('java_applet_title') ?? context.embedding.name ?? context.embedding.className;
    const options = { width: view.width, height: view.height, title, decorated, resizable: decorated };
    const opened = new WindowFrame(screen, { ...options, onCloseRequest: putBack }, (parent) => {
      view.moveInto(parent);
      return view;
    });
    opened.element.hidden = opened.closeButton.hidden = false;
    opened.moveTo(x - opened.insets.left, y - opened.insets.top);
    view.focus();
    return opened;
  };

  const drag = (press: PointerEvent): void => {
    if (!press.altKey || press.button !== 0) return;
    press.stopImmediatePropagation();
    press.preventDefault();
    const corner = view.locationOnScreen();
    // The box stays in the page, so it keeps the pointer while the view goes to another document.
    followDrag(frame?.element ?? box.host, press, (by) => {
      if (!frame && Math.hypot(by.x, by.y) < DRAG_THRESHOLD) return;
      frame ??= pullOut();
      frame.moveTo(corner.x + by.x - frame.insets.left, corner.y + by.y - frame.insets.top);
    });
  };

  const toggle = (event: KeyboardEvent): void => {
    if (!event.altKey || event.key !== 'Enter') return;
    event.stopImmediatePropagation();
    event.preventDefault();
    if (frame) putBack();
    else frame = pullOut();
  };

  view.stage.addEventListener('pointerdown', drag, true);
  view.stage.addEventListener('keydown', toggle, true);
  return putBack;
}
