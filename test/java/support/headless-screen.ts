// Views, windows and popups with no page. Each view also has the means to play the visitor.
import { createSurface } from '../../../shims/graphics/surface.ts';
import { WINDOW_INSETS } from '../../../shims/host/api/view.ts';
import { supplies } from '../../support/fonts.ts';

const SCREEN = { width: 1024, height: 768 };
const NO_MODIFIERS = { shift: false, control: false, alt: false, meta: false };
const BUTTON_BITS = [1, 4, 2];

class HeadlessView {
  cursor = 'default';
  capturesTouch = false;
  /** What `describe` was last given, and the key of the node with the focus. */
  description = undefined;
  focusedKey = undefined;
  #listeners = { pointer: new Set(), wheel: new Set(), key: new Set(), focus: new Set(), resize: new Set() };
  #buttons = 0;
  #isPointedAt = false;

  constructor(screen, { width, height }, locate) {
    this.screen = screen;
    this.locationOnScreen = locate;
    this.surface = createSurface(width, height, true, supplies);
    this.surface.pixels.fill(0xffc0c0c0 | 0);
  }

  get width() {
    return this.surface.width;
  }

  get height() {
    return this.surface.height;
  }

  get hasFocus() {
    return this.screen.focused === this;
  }

  getGraphics = () => this.surface.getGraphics();
  screenSize = () => SCREEN;
  onPointer = (listener) => this.#listen('pointer', listener);
  onWheel = (listener) => this.#listen('wheel', listener);
  onKey = (listener) => this.#listen('key', listener);
  onFocus = (listener) => this.#listen('focus', listener);
  onResize = (listener) => this.#listen('resize', listener);

  setCursor(cursor) {
    this.cursor = cursor;
  }

  captureTouch(capture) {
    this.capturesTouch = capture;
  }

  describe(root) {
    this.description = root;
  }

  focus(key) {
    if (this.hasFocus && key === this.focusedKey) return;
    if (!this.hasFocus) this.screen.focused?.blur();
    this.screen.focused = this;
    this.focusedKey = key;
    this.#emit('focus', { focused: true, key, visible: false });
  }

  #listen(kind, listener) {
    this.#listeners[kind].add(listener);
    return () => this.#listeners[kind].delete(listener);
  }

  #emit(kind, input) {
    return [...this.#listeners[kind]].map((listener) => listener(input)).includes(true);
  }

  blur() {
    if (!this.hasFocus) return;
    this.screen.focused = undefined;
    this.#emit('focus', { focused: false, key: undefined, visible: false });
  }

  resize({ width, height }) {
    if (width === this.width && height === this.height) return;
    const old = this.surface;
    this.surface = createSurface(width, height, true, supplies);
    this.getGraphics().drawImage(old, 0, 0);
    this.#emit('resize');
  }

  /** 0xRRGGBB. */
  colorAt(x, y) {
    return this.surface.pixels[y * this.width + x] & 0xffffff;
  }

  /** A `move`, `down`, `up` or `cancel`. It enters and leaves the view by itself. */
  pointer(type, x, y, { button = 0, clicks = 1, touch = false, ...modifiers } = {}) {
    const isClick = type === 'down' || type === 'up';
    if (type === 'down') this.#buttons |= BUTTON_BITS[button];
    else if (type !== 'move') this.#buttons &= ~BUTTON_BITS[button];
    const input = { x, y, ...NO_MODIFIERS, ...modifiers, touch, buttons: this.#buttons, button: 0, clicks: 0 };
    const isOver = x >= 0 && y >= 0 && x < this.width && y < this.height;
    if (isOver !== this.#isPointedAt) this.#emit('pointer', { ...input, type: isOver ? 'enter' : 'leave' });
    this.#isPointedAt = isOver;
    this.#emit('pointer', { ...input, type, ...(isClick && { button, clicks }) });
  }

  click(x, y, options) {
    this.pointer('down', x, y, options);
    this.pointer('up', x, y, options);
  }

  /** True if the page would not scroll. */
  wheel(x, y, deltaY) {
    return this.#emit('wheel', { x, y, deltaX: 0, deltaY, ...NO_MODIFIERS });
  }

  /** A `down` or `up`. True if it was kept from the browser. */
  key(type, key, { code = /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : key, ...modifiers } = {}) {
    return this.#emit('key', { type, key, code, ...NO_MODIFIERS, ...modifiers });
  }

  /** Presses and releases a key. A Tab that is not kept from the browser takes the focus away. */
  press(key, options) {
    const isUsed = this.key('down', key, options);
    if (key === 'Tab' && !isUsed) this.blur();
    else this.key('up', key, options);
    return isUsed;
  }
}

function createWindow(screen, options, onClose) {
  const insets = options.decorated === false ? { top: 0, left: 0, bottom: 0, right: 0 } : WINDOW_INSETS;
  const centre = { x: (SCREEN.width - options.width) >> 1, y: (SCREEN.height - options.height) >> 1 };
  const window = {
    options,
    insets,
    title: options.title,
    resizable: options.resizable,
    location: options.location ?? centre,
    isShown: false,
    view: new HeadlessView(screen, options, () => ({
      x: window.location.x + insets.left,
      y: window.location.y + insets.top,
    })),
    setTitle: (title) => Object.assign(window, { title }),
    setResizable: (resizable) => Object.assign(window, { resizable }),
    moveTo: (x, y) => Object.assign(window, { location: { x, y } }),
    resizeTo: (width, height) => window.view.resize({ width, height }),
    show() {
      window.isShown = true;
      if (options.modal || screen.focused) window.view.focus();
    },
    hide() {
      window.isShown = false;
      if (window.view.hasFocus) screen.view.focus();
    },
    close() {
      window.hide();
      onClose();
    },
  };
  window.show();
  return window;
}

/** The part of an AppletContext that shows things. `windows` and `popups` are those that are open, with their `options`. */
export function createHeadlessScreen(size) {
  const screen = { focused: undefined };
  screen.view = new HeadlessView(screen, size, () => ({ x: 0, y: 0 }));
  const [windows, popups] = [[], []];
  const remove = (list, item) => list.includes(item) && list.splice(list.indexOf(item), 1);
  return {
    view: screen.view,
    windows,
    popups,
    openWindow(options) {
      const window = createWindow(screen, options, () => remove(windows, window));
      windows.push(window);
      return window;
    },
    openPopup(options) {
      const { owner = screen.view, anchor, side } = options;
      const corner = owner.locationOnScreen();
      const [dx, dy] = side === 'below' ? [0, anchor.height] : [anchor.width, 0];
      const view = new HeadlessView(screen, options, () => ({
        x: corner.x + anchor.x + dx,
        y: corner.y + anchor.y + dy,
      }));
      const popup = { options, view, close: () => remove(popups, popup) };
      popups.push(popup);
      return popup;
    },
  };
}
