import type { Point, Size } from '../../graphics/types.ts';
import type { Modifiers, PointerInput } from '../api/view.ts';

const DOUBLE_CLICK_MILLISECONDS = 500;
const MOUSE_SLOP = 4;
const FINGER_SLOP = 24;
/** The bit in `buttons` of the left, middle and right button. */
const BUTTON_BITS = [1, 4, 2];

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifiers {
  return { shift: event.shiftKey, control: event.ctrlKey, alt: event.altKey, meta: event.metaKey };
}

/** The view's pixel under the pointer, also where the page scales the view. */
export function pixelAt(event: MouseEvent, stage: HTMLElement, size: Size): Point {
  const box = stage.getBoundingClientRect();
  // The browser paints a box that starts between two pixels from the nearer one.
  const snap = (edge: number): number => Math.round(edge * devicePixelRatio) / devicePixelRatio;
  const along = (offset: number, shown: number, real: number): number =>
    Math.floor(Math.abs(shown - real) < 1 || shown === 0 ? offset : (offset * real) / shown);
  return {
    x: along(event.clientX - snap(box.left), box.width, size.width),
    y: along(event.clientY - snap(box.top), box.height, size.height),
  };
}

/** Turns the DOM's pointer events on a stage into a view's. Presses on the elements in `layer` are their own. */
export function trackPointer(
  stage: HTMLElement,
  layer: HTMLElement,
  size: Size,
  emit: (input: PointerInput) => void,
): void {
  let isInside = false;
  let held = 0;
  let lastPress = { x: 0, y: 0, time: -Infinity, button: 0, clicks: 0 };

  const send = (type: PointerInput['type'], event: PointerEvent, point = pixelAt(event, stage, size)): void => {
    const isClick = type === 'down' || type === 'up';
    const button = isClick ? event.button : 0;
    const clicks = isClick ? lastPress.clicks : 0;
    const touch = event.pointerType === 'touch';
    emit({ type, ...point, ...modifiersOf(event), button, buttons: event.buttons, clicks, touch });
  };
  const cross = (inside: boolean, event: PointerEvent, point?: Point): void => {
    if (inside === isInside) return;
    isInside = inside;
    send(inside ? 'enter' : 'leave', event, point);
  };
  const press = (event: PointerEvent, point: Point): void => {
    const slop = event.pointerType === 'touch' ? FINGER_SLOP : MOUSE_SLOP;
    const isRepeat =
      event.button === lastPress.button &&
      event.timeStamp - lastPress.time <= DOUBLE_CLICK_MILLISECONDS &&
      Math.hypot(point.x - lastPress.x, point.y - lastPress.y) <= slop;
    lastPress = { ...point, time: event.timeStamp, button: event.button, clicks: isRepeat ? lastPress.clicks + 1 : 1 };
    if (event.isTrusted) stage.setPointerCapture(event.pointerId);
    send('down', event, point);
  };
  // A second button comes as a move, so presses and releases are told by the buttons held, not by the event's type.
  const follow = (event: PointerEvent): void => {
    if (event.target !== layer && layer.contains(event.target as Node) && held === 0) return;
    const point = pixelAt(event, stage, size);
    const isOver = point.x >= 0 && point.y >= 0 && point.x < size.width && point.y < size.height;
    cross(isOver || (held === 0 && event.type !== 'pointerup'), event, point);
    const bit = BUTTON_BITS[event.button] ?? 0;
    if (event.type === 'pointerdown' || (held !== 0 && event.buttons & bit & ~held)) {
      held |= bit;
      if (bit) press(event, point);
    } else if (event.type === 'pointerup' || held & bit & ~event.buttons) {
      if (bit) send('up', event, point);
    } else send('move', event, point);
    held &= event.buttons;
  };
  const listen = (type: `pointer${'enter' | 'leave' | 'cancel' | 'down' | 'move' | 'up'}`, listener: typeof follow) =>
    stage.addEventListener(type, (event) => (event.isPrimary || !event.isTrusted) && listener(event));

  listen('pointerenter', (event) => cross(true, event));
  listen('pointerleave', (event) => cross(false, event));
  listen('pointerdown', follow);
  listen('pointermove', follow);
  listen('pointerup', follow);
  listen('pointercancel', (event) => {
    held = 0;
    send('cancel', event, { x: lastPress.x, y: lastPress.y });
  });
}
