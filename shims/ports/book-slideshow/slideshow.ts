import type { Font } from '../../graphics/types.ts';
import type { AppletContext, AudioClip } from '../../host/api/context.ts';
import { SYSTEM_COLORS } from '../../widgets/controls/system-colors.ts';
import { fill } from '../../widgets/rectangle.ts';
import { ControlPanel, type PanelControl } from './control-panel.ts';
import { Projector } from './projector.ts';
import type { Settings } from './settings.ts';

const LOST_SLIDE = 0x000000;
const LOST_SLIDE_TEXT = 0xffffff;

/** The SlideShow of the book: numbered pictures over a caption, two checkboxes and two buttons. */
export class BookSlideShow {
  readonly #context: AppletContext;
  readonly #settings: Settings;
  readonly #font: Font;
  readonly #projector: Projector;
  readonly #panel: ControlPanel;
  readonly #soundtrack: AudioClip | undefined;
  #soundOn = true;

  constructor(context: AppletContext, settings: Settings, font: Font) {
    const onChange = (): void => this.#refresh();
    this.#context = context;
    this.#settings = settings;
    this.#font = font;
    this.#projector = new Projector(context, settings, onChange);
    const controls = (): PanelControl[] => this.#controls();
    this.#panel = new ControlPanel(context.view, { font, caption: settings.caption, controls, onChange });
    this.#soundtrack = settings.soundtrack && context.getAudioClip(settings.soundtrack);
    context.view.onResize(onChange);
  }

  /** The show begins again from the first slide each time, as the original's does. */
  async start(): Promise<void> {
    const first = this.#projector.show(0);
    this.#projector.setRunning(true);
    if (this.#soundOn) this.#soundtrack?.loop();
    await first;
    this.#context.showStatus(`${this.#settings.baseName} Images Loaded`);
  }

  stop(): void {
    this.#projector.setRunning(false);
    if (this.#soundOn) this.#soundtrack?.stop();
  }

  #controls(): PanelControl[] {
    const projector = this.#projector;
    const toggleCycling = (): void => projector.setCycling(!projector.cycling);
    return [
      {
        key: 'cycle',
        role: 'checkbox',
        label: 'AutoCycle Images',
        checked: projector.cycling,
        activate: toggleCycling,
      },
      {
        key: 'sound',
        role: 'checkbox',
        label: 'Sound On',
        checked: this.#soundOn,
        activate: () => this.#toggleSound(),
      },
      { key: 'previous', role: 'button', label: 'Previous', activate: () => projector.step(-1) },
      { key: 'next', role: 'button', label: 'Next', activate: () => projector.step(1) },
    ];
  }

  #toggleSound(): void {
    this.#soundOn = !this.#soundOn;
    if (this.#soundOn) this.#soundtrack?.loop();
    else this.#soundtrack?.stop();
    this.#refresh();
  }

  #refresh(): void {
    const { view } = this.#context;
    const { index, cycling, picture } = this.#projector;
    const { pixmap } = picture;
    const name = `Slide ${index + 1} of ${this.#settings.slides.length}${pixmap ? '' : ' could not be loaded'}`;
    const graphics = view.getGraphics();
    fill(graphics, { x: 0, y: 0, width: view.width, height: view.height }, pixmap ? SYSTEM_COLORS.face : LOST_SLIDE);
    if (pixmap) graphics.drawImage(pixmap, 0, 0);
    else {
      graphics.font = this.#font;
      graphics.color = LOST_SLIDE_TEXT;
      graphics.drawString(name, this.#font.ascent, 2 * this.#font.ascent);
    }
    this.#panel.paint(graphics);
    // Slides that change by themselves are not announced.
    const slide = { key: 'slide', role: 'status', text: name, aria: { live: cycling ? 'off' : 'polite' } };
    view.describe({ key: 'show', role: 'group', name: 'Slide show', children: [slide, ...this.#panel.describe()] });
  }
}
