import type { Cancel } from '../api/context.ts';
import type { Popup, PopupOptions, View } from '../api/view.ts';
import { ShadowStyle, setPixels } from '../dom.ts';
import { watchFrames } from '../frames.ts';
import { PixelView, VIEW_CSS, type ViewServices } from '../view/pixel-view.ts';
import { placePopup } from './placement.ts';
import { FLOATING_CSS, type Floating } from './screen.ts';

const STYLE = new ShadowStyle(VIEW_CSS + FLOATING_CSS);

/** The applet that a popup belongs to. */
export interface PopupOwner {
  readonly view: View;
  /** Whether an event happened in one of the applet's views. */
  contains(event: Event): boolean;
  onClose(): void;
}

export class ScreenPopup implements Popup {
  readonly view: PixelView;
  readonly #floating: Floating;
  readonly #unwatch: Cancel;
  readonly #services: ViewServices;
  readonly #owner: PopupOwner;

  constructor(options: PopupOptions, services: ViewServices, owner: PopupOwner) {
    this.#services = services;
    this.#owner = owner;
    const { screen, guard } = services;
    const ownerView = options.owner ?? owner.view;
    const corner = ownerView.locationOnScreen();
    const anchor = { ...options.anchor, x: corner.x + options.anchor.x, y: corner.y + options.anchor.y };
    this.#floating = screen.add('rebrew-popup', STYLE);
    this.view = new PixelView(this.#floating.root, options, services);
    const { x, y } = placePopup(this.view, anchor, options.side, screen.size());
    setPixels(this.view.stage, { left: x, top: y });
    // A press here must not take the focus from the applet, which may lie in another frame.
    this.view.stage.addEventListener('mousedown', (event) => {
      if (!this.view.layer.contains(event.target as Node)) event.preventDefault();
    });
    const layout = (): string => Object.values({ ...owner.view.locationOnScreen(), ...screen.size() }).join();
    const layoutAtFirst = layout();
    // These are told a frame late, and other frames scroll too: only what has changed the applet's place counts.
    this.#unwatch = watchFrames(['pointerdown', 'scroll', 'resize'], (event) => {
      if (event.type === 'pointerdown' ? !owner.contains(event) : layout() !== layoutAtFirst) guard(options.onDismiss);
    });
  }

  close(): void {
    this.#unwatch();
    this.#services.screen.remove(this.#floating);
    this.#owner.onClose();
  }
}
