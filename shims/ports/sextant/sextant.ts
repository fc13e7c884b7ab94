import type { Picture, Pixmap, Rectangle } from '../../graphics/types.ts';
import type { AppletContext, Cancel } from '../../host/api/context.ts';
import type { Applet } from '../../host/api/port.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { drawFocusRing, fill } from '../../widgets/rectangle.ts';
import { loadNavigatorFonts, Navigator } from './navigator.ts';
import { readSettings, type Settings } from './settings.ts';
import { standInPicture } from './stand-ins.ts';

const BUTTON_KEY = 'open';

/** The applet in the page: a picture that opens the navigator. */
export class Sextant implements Applet {
  readonly #context: AppletContext;
  readonly #settings: Settings;
  readonly #controls: ControlSet;
  #picture: Picture | undefined;
  #shown: Pixmap | undefined;
  #cancelFrame: Cancel | undefined;
  #navigator: Promise<Navigator> | undefined;
  /** Whether the window should show. It may be dismissed while its files are still on their way. */
  #wanted = false;

  constructor(context: AppletContext) {
    this.#context = context;
    this.#settings = readSettings(context);
    this.#controls = new ControlSet(
      context.view,
      () => [this.#button()],
      () => this.#paint(),
    );
  }

  async init(): Promise<void> {
    const { view } = this.#context;
    this.#picture = await this.#context.getImage(this.#settings.files.image);
    const layOut = (): void => {
      this.#shown = this.#picture ?? standInPicture(this.#context);
      this.#paint();
      view.describe({ key: 'sextant', role: 'none', children: this.#controls.describe() });
    };
    view.setCursor('pointer');
    view.onResize(layOut);
    view.onPointer((event) => {
      // A finger that comes down may only be scrolling the page, so it must lift first.
      if (event.type === 'down' && !event.touch) this.#open();
      this.#controls.pointer(event);
    });
    layOut();
  }

  start(): void {
    this.#play(0);
  }

  stop(): void {
    this.#cancelFrame?.();
    this.#hide();
  }

  get #box(): Rectangle {
    const { width, height } = this.#context.view;
    return { x: 0, y: 0, width, height };
  }

  #button(): Control {
    const label = this.#settings.title || 'Site map';
    return { key: BUTTON_KEY, role: 'button', label, box: this.#box, activate: () => this.#open() };
  }

  #paint(): void {
    const graphics = this.#context.view.getGraphics();
    const box = this.#box;
    const picture = this.#shown;
    fill(graphics, box, this.#settings.background);
    if (picture) {
      // Java's division rounds toward zero, which shows where the picture is larger than the box.
      const x = Math.trunc((box.width - picture.width) / 2);
      graphics.drawImage(picture, x, Math.trunc((box.height - picture.height) / 2));
    }
    if (this.#controls.showsFocus(BUTTON_KEY)) drawFocusRing(graphics, box);
  }

  /** Plays an animated GIF. A still picture sets no timer. */
  #play(step: number): void {
    const { frames = [], plays = 0 } = this.#picture ?? {};
    const frame = frames[step % frames.length];
    if (!frame || frames.length === 1 || step >= frames.length * plays) return;
    this.#shown = frame.pixmap;
    this.#paint();
    this.#cancelFrame = this.#context.clock.after(frame.delay, () => this.#play(step + 1));
  }

  #open(): void {
    this.#wanted = true;
    this.#navigator ??= this.#createNavigator();
    this.#withNavigator(async (navigator) => {
      if (this.#wanted) navigator.show();
      await navigator.loaded;
      if (this.#wanted) navigator.focus();
    });
  }

  #hide(): void {
    this.#wanted = false;
    this.#withNavigator((navigator) => navigator.hide());
  }

  #withNavigator(task: (navigator: Navigator) => void | Promise<void>): void {
    this.#navigator?.then(task).catch((error: unknown) => this.#context.fail('INTERNAL', String(error)));
  }

  async #createNavigator(): Promise<Navigator> {
    const context = this.#context;
    context.showStatus('Loading...');
    return new Navigator(context, this.#settings, await loadNavigatorFonts(context), () => {
      this.#hide();
      context.view.focus(BUTTON_KEY);
    });
  }
}
