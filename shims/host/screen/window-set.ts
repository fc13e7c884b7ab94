import type { Size } from '../../graphics/types.ts';
import type { FloatingWindow, WindowOptions } from '../api/view.ts';
import type { PixelView, ViewServices } from '../view/pixel-view.ts';
import { WindowFrame } from './window-frame.ts';

type Frame = WindowFrame<PixelView>;

const PRESSES = ['pointerdown', 'mousedown', 'click'];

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
  /** Ends the watch on what the front modal window blocks. */
  #blocking = new AbortController();
  /** The window that had the focus when another took it, and gets it back. */
  readonly #openers = new WeakMap<Frame, Frame>();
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
    this.#blocking.abort();
    for (const frame of this.#frames) frame.remove();
    this.#frames.clear();
  }

  /** A window takes the focus only from its own applet: one that opens with the page leaves the visitor be. */
  #show(frame: Frame, modal: boolean): void {
    if (!this.#frames.has(frame)) return;
    const takesFocus = modal || this.#owner.hasFocus();
    const opener = [...this.#frames].find((other) => other !== frame && other.hasFocus);
    if (opener) this.#openers.set(frame, opener);
    frame.element.hidden = false;
    frame.raise();
    this.#setModals(modal ? [...this.#modals.filter((other) => other !== frame), frame] : this.#modals);
    this.#modals.at(-1)?.raise();
    if (takesFocus && !frame.hasFocus) frame.content.focus();
  }

  #hide(frame: Frame): void {
    const hadFocus = frame.hasFocus;
    frame.element.hidden = true;
    this.#setModals(this.#modals.filter((other) => other !== frame));
    const next = [this.#modals.at(-1), this.#openers.get(frame)].find((other) => other && !other.element.hidden);
    this.#openers.delete(frame);
    if (hadFocus) (next?.content ?? this.#owner.view).focus();
  }

  #setModals(modals: Frame[]): void {
    this.#modals = modals;
    const front = modals.at(-1);
    const { stage } = this.#owner.view;
    const blocked = front ? [...this.#frames].filter((frame) => frame !== front) : [];
    stage.inert = front !== undefined;
    for (const frame of this.#frames) frame.setBlocked(blocked.includes(frame));
    this.#blocking.abort();
    this.#blocking = new AbortController();
    const appletBox = stage.parentElement ?? (stage.parentNode as ShadowRoot).host;
    if (front) this.#divertPresses([appletBox, ...blocked.map(({ element }) => element)], front);
  }

  /** As on Windows, a press on what a modal window blocks brings that window forward. */
  #divertPresses(boxes: Element[], front: Frame): void {
    const divert = (event: Event): void => {
      event.preventDefault();
      front.raise();
      if (!front.hasFocus) front.content.focus();
    };
    for (const box of boxes) {
      for (const type of PRESSES) box.addEventListener(type, divert, { signal: this.#blocking.signal });
    }
  }
}
