import type { Pixmap, Rectangle } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { Applet } from '../../host/api/port.ts';
import { type Control, ControlSet } from '../../widgets/controls/control-set.ts';
import { MovingPicture } from '../../widgets/moving-picture.ts';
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
  readonly #picture: MovingPicture;
  #standIn: Pixmap | undefined;
  #navigator: Promise<Navigator> | undefined;
  /** Whether the window should show. It may be dismissed while its files are still on their way. */
  #wanted = false;

  constructor(context: AppletContext) {
    this.#context = context;
    this.#settings = readSettings(context);
    this.#picture = new MovingPicture(context.clock, () => this.#paint());
    this.#controls = new ControlSet(
      context.view,
      () => [this.#button()],
      () => this.#paint(),
    );
  }

  async init(): Promise<void> {
    const { view } = this.#context;
    this.#picture.show(await this.#context.getImage(this.#settings.files.image));
    const layOut = (): void => {
      if (!this.#picture.pixmap) this.#standIn = standInPicture(this.#context);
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
    this.#picture.setRunning(true);
  }

  stop(): void {
    this.#picture.setRunning(false);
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
    const picture = this.#picture.pixmap ?? this.#standIn;
    fill(graphics, box, this.#settings.background);
    if (picture) {
      // Java's division rounds toward zero, which shows where the picture is larger than the box.
      const x = Math.trunc((box.width - picture.width) / 2);
      graphics.drawImage(picture, x, Math.trunc((box.height - picture.height) / 2));
    }
    if (this.#controls.showsFocus(BUTTON_KEY)) drawFocusRing(graphics, box);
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
    const fonts = await loadNavigatorFonts(context);
    context.showStatus('');
    return new Navigator(context, this.#settings, fonts, () => {
      this.#hide();
      context.view.focus(BUTTON_KEY);
    });
  }
}
