import type { applyRules } from '../../embedding/applet-rules.ts';
import type { AppletState } from '../../embedding/applet-state.ts';
import type { Embedding } from '../../embedding/embedding.ts';
import type { Cancel } from '../api/context.ts';
import { FAULTS, type FaultCode } from '../api/faults.ts';
import type { Applet, AppletHandle, Port } from '../api/port.ts';
import { Box } from '../mounting/box.ts';
import { embeddingOf } from '../mounting/markup.ts';
import type { PageStyle } from '../mounting/page-style.ts';
import type { Page } from '../page.ts';
import type { DraggableMaker } from '../screen/draggable.ts';
import { type RunningTask, runTask, type Task } from '../task.ts';
import { HostContext, messageOf } from './host-context.ts';
import { prepareApplet } from './prepare.ts';
import type { JnlpReader } from './read-jnlp.ts';

/** One applet in the page, from its mounting to its end. */
export class Instance implements AppletHandle {
  readonly box: Box;
  readonly context: HostContext;
  /** Whether it is meant to run. While it loads, it does not yet. */
  isStarted = true;
  #made: Applet | undefined;
  #preparation: RunningTask<void> | undefined;
  #registered: Port | undefined;
  #putBack: Cancel | undefined;
  #isInitialised = false;
  /** `start` has been called, and `stop` not since. */
  #isActive = false;
  #isEnding = false;
  readonly #page: Page;
  readonly #tag: Embedding;

  constructor(
    page: Page,
    readonly element: HTMLElement,
    tag: Embedding,
    style: PageStyle,
  ) {
    this.#page = page;
    this.#tag = tag;
    this.box = new Box(element, tag, style, (size) => {
      if (this.context.view.stage.parentNode === this.box.root) this.context.view.resize(size);
    });
    this.context = new HostContext(page, tag, this, this.box.root);
  }

  /** Whoever asks for the applet needs it now, so this blocks to finish making it. */
  get applet(): Applet | undefined {
    this.#preparation?.hurry();
    return this.#made;
  }

  launch(): void {
    this.#setState('loading');
    this.#preparation = runTask(this.#prepare());
    this.#preparation.result.catch((error) => this.#crash(error));
  }

  start(): void {
    this.isStarted = true;
    if (this.#isInitialised && !this.#isActive && !this.#isEnding)
      this.#activate().catch((error) => this.#crash(error));
  }

  stop(): void {
    this.isStarted = false;
    if (!this.#isActive) return;
    this.#deactivate();
    this.#setState('stopped');
  }

  destroy(): void {
    this.#end(() => this.#setState('stopped'));
    this.box.remove();
  }

  onFail(code: FaultCode, message: string): void {
    if (this.#isEnding) return;
    this.context.report(code, message);
    this.#end(() => {
      this.box.showNotice(code, message);
      this.#setState(FAULTS[code].state);
    });
  }

  /** Follows a change of WIDTH, HEIGHT, ALIGN, HSPACE or VSPACE. */
  reshape(): void {
    const { embedding } = this.context;
    const { width = embedding.width, height = embedding.height } = embeddingOf(this.element) ?? {};
    this.box.shape({ ...embedding, width, height });
  }

  /** A script may put an element in the page first, and give it its PARAMs afterwards. */
  hasNewParameters(): boolean {
    const names = [...(embeddingOf(this.element)?.parameters.keys() ?? [])];
    return names.some((name) => !this.#tag.parameters.has(name) && !name.startsWith('data-rebrew-'));
  }

  hasBetterPort(): boolean {
    return this.#findRegistered() !== this.#registered;
  }

  #findRegistered(): Port | undefined {
    try {
      const { settings, registered } = this.#page;
      const { embedding } = this.context;
      return (embedding.engine ?? settings.engine) === 'bytecode' ? undefined : registered.find(embedding);
    } catch (error) {
      this.#crash(error);
      return undefined;
    }
  }

  *#prepare(): Task<void> {
    const { context } = this;
    const { parameters } = this.#tag;
    if (parameters.has('jnlp_href') || parameters.has('jnlp_embedded')) {
      const readJnlp = yield* this.#page.bundles.require<JnlpReader>('jnlp');
      context.embedding = yield* readJnlp(context);
      if (this.#isEnding) return;
    }
    const { rules } = this.#page.settings;
    if (rules) {
      const apply = yield* this.#page.bundles.require<typeof applyRules>('rules');
      context.embedding = apply(context.embedding, rules);
    }
    if (context.embedding !== this.#tag) this.box.shape(context.embedding);
    context.view.resize(this.box.size());
    this.#registered = this.#findRegistered();
    if (context.getParameter('draggable')?.toLowerCase() === 'true') {
      const makeDraggable = yield* this.#page.bundles.require<DraggableMaker>('draggable');
      this.#putBack = makeDraggable(this.box, context, this.#page.screen);
    }
    const applet = yield* prepareApplet(this.#page, context, this.#registered);
    if (!applet || this.#isEnding) return;
    this.#made = applet;
    this.#initialise(applet).catch((error) => this.#crash(error));
  }

  async #initialise(applet: Applet): Promise<void> {
    const pending = applet.init?.();
    // An applet that needs no time to start has started when a script's first call reaches it.
    if (pending) await pending;
    this.#isInitialised = true;
    if (this.isStarted) this.start();
    else if (!this.#isEnding) this.#setState('stopped');
  }

  async #activate(): Promise<void> {
    this.#isActive = true;
    const pending = this.#made?.start?.();
    if (pending) await pending;
    if (!this.#isActive) return;
    this.context.windows.present();
    this.box.snap();
    this.#setState('running');
  }

  #deactivate(): void {
    this.#isActive = false;
    this.context.guard(() => this.#made?.stop?.());
    this.context.silence();
  }

  #end(conclude: () => void): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.isStarted = false;
    if (this.#isActive) this.#deactivate();
    this.context.guard(() => this.#made?.destroy?.());
    this.#made = undefined;
    this.#putBack?.();
    this.context.end();
    conclude();
  }

  #crash(error: unknown): void {
    if (this.#isEnding) return;
    console.error(error);
    this.onFail('INTERNAL', messageOf(error));
  }

  #setState(state: AppletState): void {
    this.element.setAttribute('data-rebrew-state', state);
  }
}
