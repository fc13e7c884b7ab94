import type { FloatingWindow, Popup, PopupOptions, WindowOptions } from '../api/view.ts';
import { PixelView, type ViewServices } from '../view/pixel-view.ts';
import { ScreenPopup } from './popup.ts';
import { WindowFrame } from './window-frame.ts';

/** Past this an applet has run away, and would bury the page. */
const MAX_OPEN = 100;

type Frame = WindowFrame<PixelView>;

/** One applet's windows and popups. */
export class AppletWindows {
  private readonly popups = new Set<ScreenPopup>();
  private readonly frames = new Set<Frame>();
  /** The modal windows that are shown. The last one takes the input. */
  private modals: Frame[] = [];
  private isClosed = false;

  constructor(
    private readonly view: PixelView,
    private readonly services: ViewServices,
  ) {}

  openPopup(options: PopupOptions): Popup {
    this.checkRoom();
    const popup: ScreenPopup = new ScreenPopup(options, this.services, {
      view: this.view,
      contains: (event) => this.contains(event),
      onClose: () => this.popups.delete(popup),
    });
    this.popups.add(popup);
    if (this.isClosed) popup.close();
    return popup;
  }

  /** The window is shown at once. */
  openWindow(options: WindowOptions): FloatingWindow {
    this.checkRoom();
    const { screen, guard } = this.services;
    const guarded = {
      ...options,
      onCloseRequest: () => guard(options.onCloseRequest),
      onMove: () => guard(() => options.onMove?.()),
    };
    const frame = new WindowFrame(screen, guarded, (parent) => new PixelView(parent, options, this.services));
    const show = (): void => this.show(frame, options.modal ?? false);
    const close = (): void => {
      this.hide(frame);
      this.frames.delete(frame);
      frame.remove();
    };
    this.frames.add(frame);
    if (this.isClosed) close();
    else show();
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
      hide: () => this.hide(frame),
      close,
    };
  }

  present(): void {
    for (const view of this.views()) view.present();
  }

  close(): void {
    this.isClosed = true;
    for (const popup of this.popups) popup.close();
    for (const frame of this.frames) frame.remove();
    this.frames.clear();
  }

  private checkRoom(): void {
    if (this.popups.size + this.frames.size >= MAX_OPEN) throw new RangeError(`More than ${MAX_OPEN} windows are open`);
  }

  private views(): PixelView[] {
    return [this.view, ...[...this.popups].map(({ view }) => view), ...[...this.frames].map(({ content }) => content)];
  }

  private contains(event: Event): boolean {
    const path = event.composedPath();
    return this.views().some(({ stage }) => path.includes(stage));
  }

  /** A window takes the focus only from its own applet: one that opens with the page leaves the visitor be. */
  private show(frame: Frame, modal: boolean): void {
    if (!this.frames.has(frame)) return;
    const takesFocus = modal || this.views().some(({ stage }) => stage.matches(':focus-within'));
    frame.element.hidden = false;
    frame.raise();
    if (modal) this.setModals([...this.modals.filter((other) => other !== frame), frame]);
    else this.setModals(this.modals);
    if (takesFocus) frame.content.focus();
  }

  private hide(frame: Frame): void {
    const hadFocus = frame.element.matches(':focus-within');
    frame.element.hidden = true;
    this.setModals(this.modals.filter((other) => other !== frame));
    if (hadFocus) (this.modals.at(-1)?.content ?? this.view).focus();
  }

  private setModals(modals: Frame[]): void {
    this.modals = modals;
    const front = modals.at(-1);
    this.view.stage.inert = front !== undefined;
    for (const frame of this.frames) frame.element.inert = front !== undefined && frame !== front;
  }
}
