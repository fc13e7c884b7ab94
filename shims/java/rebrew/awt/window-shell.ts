import type { FloatingWindow } from '../../../host/api/view.ts';
import type { Blocking } from '../../../jvm/values.ts';
import { WindowEvent } from '../../awt/event/window-event.ts';
import type { Stage } from './stage.ts';

export interface Decoration {
  title: string;
  decorated: boolean;
  resizable: boolean;
  modal: boolean;
}

/** As on Windows: room for the title bar and its close box. */
const NARROWEST = 112;

/** The host's floating window round a stage, from `show` to `hide`. */
export class WindowShell {
  private readonly window: FloatingWindow;
  private isClosed = false;
  private isFollowing = false;

  /** A window that the applet has put nowhere opens in the middle. */
  constructor(readonly stage: Stage) {
    const { root, desktop } = stage;
    this.window = desktop.context.openWindow({
      ...root._decoration,
      ...this.innerSize,
      ...((root._x !== 0 || root._y !== 0) && { location: { x: root._x, y: root._y } }),
      onCloseRequest: () => root._announce(WindowEvent.WINDOW_CLOSING),
      onMove: () => desktop.queue.call(() => this.catchUp()),
    });
    const { view } = this.window;
    view.onResize(() => this.isFollowing || desktop.queue.call(() => this.catchUp()));
    this.adoptBounds();
    stage.attach(view);
    if (view.hasFocus) stage.focus.receive({ focused: true, key: undefined, visible: false });
  }

  private get innerSize(): { width: number; height: number } {
    const { root, border } = this.stage;
    const width = Math.max(root._width, root._decoration.decorated ? NARROWEST : 0);
    return {
      width: width - border.left - border.right,
      height: Math.max(0, root._height - border.top - border.bottom),
    };
  }

  /** The applet changed the window's bounds. */
  follow(resized: boolean): void {
    const { root, desktop } = this.stage;
    const { width, height } = this.innerSize;
    this.isFollowing = true;
    this.window.resizeTo(width, height);
    this.window.moveTo(root._x, root._y);
    this.isFollowing = false;
    if (resized) desktop.queue.call(() => this.catchUp());
  }

  redecorate(): void {
    const { title, resizable } = this.stage.root._decoration;
    this.window.setTitle(title);
    this.window.setResizable(resizable);
  }

  raise(): void {
    this.window.show();
  }

  close(): void {
    this.isClosed = true;
    this.stage.detach();
    this.window.close();
    this.stage.desktop.queue.notify();
  }

  untilClosed(): Blocking {
    return this.stage.desktop.queue.waitUntil(() => this.isClosed);
  }

  private adoptBounds(): void {
    const { location, view, insets } = this.window;
    const width = view.width + insets.left + insets.right;
    this.stage.root._place(location.x, location.y, width, view.height + insets.top + insets.bottom);
  }

  private catchUp(): void {
    if (this.isClosed) return;
    this.adoptBounds();
    this.stage.root.validate();
  }
}
