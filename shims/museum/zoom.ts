import type { KioskSettings } from '../embedding/museum-settings.ts';
import { addElement, detach } from '../host/dom.ts';

/** What a browser showed of a screen of 800 by 600, which most pages were made for. */
const PERIOD_WINDOW = { width: 800, height: 480 };
const PROBE_WIDTH = 40;

function adoptStyle(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
  return sheet;
}

/** Pictures are enlarged as blocks, not blurred. A frame counts the zoom round it into its resolution. */
export function keepPixelsCrisp(): void {
  adoptStyle('@media (min-resolution:2dppx){:root{image-rendering:pixelated}}');
}

function scaleGetters(owner: object, names: readonly string[], factor: () => number): void {
  for (const name of names) {
    const { get, ...rest } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    if (!get) continue;
    Object.defineProperty(owner, name, {
      ...rest,
      get(): number {
        return get.call(this) * factor();
      },
    });
  }
}

/**
 * CSS zoom enlarges what scripts set, but reports the pointer, boxes and the window in the screen's pixels, so a menu
 * would open far from its click. This makes scripts, the host among them, see a smaller screen instead.
 */
function reportInPagePixels(zoom: () => number): void {
  const shrink = (): number => 1 / zoom();
  scaleGetters(MouseEvent.prototype, ['clientX', 'clientY', 'pageX', 'pageY', 'x', 'y'], shrink);
  scaleGetters(VisualViewport.prototype, ['width', 'height'], shrink);
  scaleGetters(window, ['innerWidth', 'innerHeight'], shrink);
  scaleGetters(window, ['devicePixelRatio'], zoom);
  const { getBoundingClientRect } = Element.prototype;
  Element.prototype.getBoundingClientRect = function (this: Element): DOMRect {
    const { x, y, width, height } = getBoundingClientRect.call(this);
    return new DOMRect(x / zoom(), y / zoom(), width / zoom(), height / zoom());
  };
}

/** Firefox zooms what frames hold, but not the pixel sizes in ROWS and COLS. */
function zoomsFramesets(): boolean {
  const probe = addElement(document.documentElement, 'div').appendChild(document.createElement('frameset'));
  probe.setAttribute('cols', `${PROBE_WIDTH},*`);
  const [first] = [0, 1].map(() => probe.appendChild(document.createElement('frameset')));
  const width = first?.offsetWidth ?? 0;
  detach(probe.parentNode as Node);
  return width === 0 || width >= PROBE_WIDTH;
}

/** Gives a function that multiplies the pixel sizes that the page's framesets have now. */
function framesetScaler(): (zoom: number) => void {
  const lists = [...document.querySelectorAll('frameset')]
    .flatMap(({ attributes }) => [...attributes])
    .filter(({ name }) => name === 'rows' || name === 'cols')
    .map((attribute) => ({ attribute, written: attribute.value }));
  let isScaled = false;
  return (zoom) => {
    if (lists.length === 0 || (!isScaled && zoomsFramesets())) return;
    isScaled = true;
    for (const { attribute, written } of lists) {
      attribute.value = written.replace(/\d+(?![\d.\s]*[%*])/g, (pixels) => String(Number(pixels) * zoom));
    }
  };
}

/** Enlarges the top page, and its frames with it, by a whole number. */
export function zoomPage(setting: KioskSettings['zoom']): void {
  const sheet = adoptStyle('');
  const sides = ['innerWidth', 'innerHeight'].map((name) => Object.getOwnPropertyDescriptor(window, name)?.get);
  let zoom = 1;
  let scaleFramesets: ((zoom: number) => void) | undefined;
  const adjust = (): void => {
    const [width, height] = sides.map((get) => get?.call(window));
    const room = Math.floor(Math.min(width / PERIOD_WINDOW.width, height / PERIOD_WINDOW.height));
    zoom = setting === 'auto' ? Math.max(1, room) : setting;
    sheet.replaceSync(zoom > 1 ? `:root{zoom:${zoom}!important;image-rendering:pixelated}` : '');
    scaleFramesets?.(zoom);
  };
  adjust();
  addEventListener('resize', adjust);
  addEventListener('DOMContentLoaded', () => {
    scaleFramesets = framesetScaler();
    adjust();
  });
  reportInPagePixels(() => zoom);
}
