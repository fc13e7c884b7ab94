import { createSurface } from '../../../shims/graphics/surface.ts';
import { fonts, supplies } from '../../support/fonts.ts';

const BASE = new URL('http://site.test/menus/');

function fakeView(width, height) {
  const surface = createSurface(width, height, true, supplies);
  const listeners = {};
  const listen = (name) => (listener) => {
    listeners[name] = listener;
  };
  const view = {
    width,
    height,
    surface,
    listeners,
    getGraphics: () => surface.getGraphics(),
    onPointer: listen('pointer'),
    onKey: listen('key'),
    onFocus: listen('focus'),
    onResize: listen('resize'),
    setCursor() {},
    focus: (key) => listeners.focus({ focused: true, key, visible: false }),
    describe(root) {
      view.described = root;
    },
  };
  return view;
}

/**
 * Runs a port in Node, on a view of pixels and a clock that moves only when told. `files` maps names to pixmaps.
 * Submenus need a browser.
 */
export async function mount(port, width, height, parameters, files = {}) {
  const view = fakeView(width, height);
  const values = new Map(Object.entries(parameters).map(([name, value]) => [name.toLowerCase(), String(value)]));
  const timers = new Set();
  const log = { errors: [], links: [], status: [], sounds: [] };
  let seed = 1;
  const context = {
    view,
    fonts,
    clock: {
      now: () => 0,
      after(delay, callback) {
        const timer = { delay, callback };
        timers.add(timer);
        return () => timers.delete(timer);
      },
    },
    random: () => {
      seed = (seed * 16807) % 2147483647;
      return seed / 2147483647;
    },
    getParameter: (name) => values.get(name.toLowerCase()),
    getCodeBase: () => BASE,
    getDocumentBase: () => new URL('page.html', BASE),
    resolve: (reference, base) => new URL(reference, base),
    getImage: async ([url]) => files[url.href.slice(BASE.href.length)],
    getAudioClip: (url) => ({ play: () => log.sounds.push(url.href.slice(BASE.href.length)) }),
    showDocument: (url, target) => log.links.push(`${url.href.replace(BASE.href, '')} ${target}`),
    showStatus: (text) => log.status.push(text),
    report: (code, message) => log.errors.push({ code, message }),
    warn: (code, message) => log.errors.push({ code, message }),
    fail: (code, message) => log.errors.push({ code, message, fatal: true }),
  };
  const applet = port.create(context, undefined);
  await applet.init();
  applet.start();
  return {
    applet,
    view,
    log,
    timers,
    at: (x, y) => view.surface.pixels[y * width + x] & 0xffffff,
    pixels: () => view.surface.pixels.slice(),
    boxes: () => view.described.children.map(({ box }) => box),
    pointer: (type, x = 0, y = 0, more = {}) =>
      view.listeners.pointer({ type, x, y, button: 0, touch: false, ...more }),
    /** Fires the timers that are set, `times` over. */
    tick(times = 1) {
      for (let step = 0; step < times; step++) {
        for (const timer of [...timers]) if (timers.delete(timer)) timer.callback();
      }
    },
  };
}
