import { FRAME_LIMIT } from '../../embedding/animator-frames.ts';
import type { Picture } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { Applet } from '../../host/api/port.ts';
import type { AccessibleNode } from '../../host/api/view.ts';
import { MovingPicture } from '../../widgets/moving-picture.ts';
import { drawFocusRing, fill } from '../../widgets/rectangle.ts';
import { CREDIT, describeTag, TITLE } from './description.ts';
import { listen } from './input.ts';
import { type Frame, Media } from './media.ts';
import { Playback } from './playback.ts';
import { readSequence, type Sequence } from './sequence.ts';
import { TextWindow } from './text-window.ts';

const BROWSER_GREY = 0xc0c0c0;
const DEFAULT_TARGET = '_top';
const NODE_KEY = 'animation';
const CORNER = { x: 0, y: 0 };

/** Sun's Animator, as version 1.10 behaved. */
export class Animator implements Applet {
  /** Pages call the applet's own `start` and `stop` to work it from buttons. */
  readonly methods = {
    start: (): void => this.#setPaused(false),
    stop: (): void => this.#setPaused(true),
    getAppletInfo: (): string => CREDIT,
  };

  readonly #context: AppletContext;
  readonly #sequence: Sequence;
  readonly #media: Media;
  readonly #picture: MovingPicture;
  readonly #link: URL | undefined;
  #startup: Picture | undefined;
  #background: Picture | undefined;
  #playback: Playback | undefined;
  #window: TextWindow | undefined;
  #started = false;
  /** By the visitor or a script; it outlasts the page being left and come back to. */
  #paused = false;
  #focusVisible = false;

  constructor(context: AppletContext) {
    this.#context = context;
    this.#sequence = readSequence((name) => context.getParameter(name));
    this.#media = new Media(context);
    this.#picture = new MovingPicture(context.clock, () => this.#paint());
    this.#link = this.#readLink();
  }

  async init(): Promise<void> {
    const context = this.#context;
    const { steps, mistakes, backgroundColor, repeat } = this.#sequence;
    for (const mistake of mistakes) context.report('BAD_PARAMETER', mistake);
    if (!steps) return context.fail('LIMIT_EXCEEDED', `Animator plays at most ${FRAME_LIMIT} frames.`);
    if (steps.length === 0) return context.fail('BAD_PARAMETER', 'The parameter images names no frame.');
    this.#listen();

    this.#startup = await this.#media.picture(context.getParameter('startup'));
    this.#refresh();
    const [frames, background] = await Promise.all([
      this.#media.frames(steps),
      // A colour would cover the picture.
      backgroundColor === undefined ? this.#media.picture(context.getParameter('background')) : undefined,
    ]);
    this.#background = background;
    if (!this.#canPlay(frames)) return this.#refresh();
    const soundtrack = this.#media.sound(context.getParameter('soundtrack'));
    const onChange = (): void => this.#refresh();
    this.#playback = new Playback({ frames, repeat, soundtrack, clock: context.clock, onChange });
    this.#refresh();
  }

  start(): void {
    this.#started = true;
    this.#followState();
  }

  stop(): void {
    this.#started = false;
    this.#followState();
    this.#window?.hide();
  }

  #readLink(): URL | undefined {
    const context = this.#context;
    const href = context.getParameter('href')?.trim();
    const url = href ? context.resolve(href, context.getDocumentBase()) : undefined;
    if (href && !url) context.report('BAD_PARAMETER', `The parameter href is "${href}", not an address.`);
    return url;
  }

  /** Says why not, if it cannot. A start-up or background picture is still worth showing. */
  #canPlay(frames: Frame[] | undefined): frames is Frame[] {
    if (frames?.length) return true;
    const lost = `None of the animation's frames could be loaded. ${this.#media.losses.at(-1) ?? ''}`;
    if (!frames) this.#context.fail('LIMIT_EXCEEDED', "The animation's frames need more than 256 MB of memory.");
    else if (this.#startup || this.#background) this.#context.warn('RESOURCE_MISSING', lost);
    else this.#context.fail('RESOURCE_MISSING', lost);
    return false;
  }

  #listen(): void {
    const context = this.#context;
    listen(context, {
      isLink: this.#link !== undefined,
      activate: () => this.#activate(),
      showInformation: () => this.#showInformation(),
      hover: (inside) => context.showStatus(inside ? `${CREDIT} -- shift-click for information` : ''),
    });
    context.view.onResize(() => this.#paint());
    context.view.onFocus(({ focused, visible }) => {
      this.#focusVisible = focused && visible;
      this.#paint();
    });
  }

  #activate(): void {
    const context = this.#context;
    if (this.#link) context.showDocument(this.#link, context.getParameter('target')?.trim() || DEFAULT_TARGET);
    else this.#setPaused(this.#playback?.playing ?? false);
  }

  #setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#followState();
  }

  #followState(): void {
    const running = this.#started && !this.#paused;
    this.#picture.setRunning(running);
    if (running) this.#playback?.play();
    else this.#playback?.pause();
  }

  #showInformation(): void {
    this.#window ??= new TextWindow(this.#context, TITLE, () => {
      this.#window?.hide();
      this.#context.view.focus(NODE_KEY);
    });
    this.#window.show(describeTag(this.#context, [...this.#sequence.mistakes, ...this.#media.losses]));
  }

  #refresh(): void {
    this.#picture.show(this.#playback?.frame?.picture ?? this.#startup);
    this.#paint();
    this.#context.view.describe(this.#describe());
  }

  #describe(): AccessibleNode {
    const alt = this.#context.getParameter('alt')?.trim();
    const action = `${this.#playback?.playing ? 'Pause' : 'Play'} animation`;
    return {
      key: NODE_KEY,
      role: this.#link ? 'link' : 'button',
      name: this.#link ? alt || this.#context.getParameter('href') || '' : alt ? `${action}: ${alt}` : action,
      aria: { description: 'Shift and Enter shows information about it.' },
      tabIndex: 0,
      activate: () => this.#activate(),
    };
  }

  #paint(): void {
    const { view } = this.#context;
    const graphics = view.getGraphics();
    const whole = { ...CORNER, width: view.width, height: view.height };
    const { x, y } = this.#playback?.frame?.position ?? CORNER;
    const { pixmap } = this.#picture;
    fill(graphics, whole, this.#sequence.backgroundColor ?? BROWSER_GREY);
    if (this.#background) graphics.drawImage(this.#background, 0, 0);
    if (pixmap) graphics.drawImage(pixmap, x, y);
    if (this.#focusVisible) drawFocusRing(graphics, whole);
  }
}
