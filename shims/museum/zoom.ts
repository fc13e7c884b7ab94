import type { KioskSettings } from '../embedding/museum-settings.ts';

/** What a browser showed of a screen of 800 by 600, which most pages were made for. */
const PERIOD_WINDOW = { width: 800, height: 480 };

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

/** Enlarges the top page, and its frames with it, by a whole number. */
export function zoomPage(setting: KioskSettings['zoom']): void {
  const sheet = adoptStyle('');
  const sides = ['innerWidth', 'innerHeight'].map((name) => Object.getOwnPropertyDescriptor(window, name)?.get);
  let zoom = 1;
  const adjust = (): void => {
    const [width, height] = sides.map((get) => get?.call(window));
    const room = Math.floor(Math.min(width / PERIOD_WINDOW.width, height / PERIOD_WINDOW.height));
    zoom = setting === 'auto' ? Math.max(1, room) : setting;
    sheet.replaceSync(zoom > 1 ? `:root{zoom:${zoom}!important;image-rendering:pixelated}` : '');
  };
  adjust();
  addEventListener('resize', adjust);
  reportInPagePixels(() => zoom);
}
