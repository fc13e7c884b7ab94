import type { Size } from '../../graphics/types.ts';
import type { FloatingWindow, WindowOptions } from '../api/view.ts';
import type { PixelView, ViewServices } from '../view/pixel-view.ts';
import { WindowFrame } from './window-frame.ts';

type Frame = WindowFrame<PixelView>;

/** The applet that windows belong to. */
export interface WindowOwner {
  readonly view: PixelView;
  createView(parent: HTMLElement, size: Size): PixelView;
  /** Whether the focus is in any of its views. */
  hasFocus(): boolean;
}

/** One applet's windows, and which of them takes the input. */
export class WindowSet {
  readonly #frames = new Set<Frame>();
  /** The modal windows that are shown. The last one takes the input. */
  #modals: Frame[] = [];
  readonly #owner: WindowOwner;
  readonly #services: ViewServices;

  constructor(owner: WindowOwner, services: ViewServices) {
    this.#owner = owner;
    this.#services = services;
  }

  views(): PixelView[] {
    return [...this.#frames].map(({ content }) => content);
  }

  /** The window is shown at once. */
  open(options: WindowOptions): FloatingWindow {
    const { screen, guard } = this.#services;
    const guarded = {
      ...options,
      onCloseRequest: () => guard(options.onCloseRequest),
      onMove: () => guard(() => options.onMove?.()),
    };
    const frame = new WindowFrame(screen, guarded, (parent) => this.#owner.createView(parent, options));
    const show = (): void => this.#show(frame, options.modal ?? false);
    this.#frames.add(frame);
    show();
    return {
      view: frame.content,
      insets: frame.insets,
      get location() {
        return frame.location;
      },
      setTitle: (title) => frame.setTitle(title),
      setResizable: (resizable) => frame.setResizable(resizable),
      moveTo: (x, y) => frame.moveTo(x, y),
      resizeTo: (width, height) => frame.content.resize({ width, height }),
      show,
      hide: () => this.#hide(frame),
      close: () => {
        this.#hide(frame);
        this.#frames.delete(frame);
        frame.remove();
      },
    };
  }

  close(): void {
    for (const frame of this.#frames) frame.remove();
    this.#frames.clear();
  }

  /** A window takes the focus only from its own applet: one that opens with the page leaves the visitor be. */
  #show(frame: Frame, modal: boolean): void {
    if (!this.#frames.has(frame)) return;
    const takesFocus = modal || this.#owner.hasFocus();
    frame.element.hidden = false;
    frame.raise();
    this.#setModals(modal ? [...this.#modals.filter((other) => other !== frame), frame] : this.#modals);
    if (takesFocus) frame.content.focus();
  }

  #hide(frame: Frame): void {
    const hadFocus = frame.element.matches(':focus-within');
    frame.element.hidden = true;
    this.#setModals(this.#modals.filter((other) => other !== frame));
    if (hadFocus) (this.#modals.at(-1)?.content ?? this.#owner.view).focus();
  }

  #setModals(modals: Frame[]): void {
    this.#modals = modals;
    const front = modals.at(-1);
    this.#owner.view.stage.inert = front !== undefined;
    for (const frame of this.#frames) frame.element.inert = front !== undefined && frame !== front;
  }
}
