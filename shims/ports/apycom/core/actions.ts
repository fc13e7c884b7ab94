import type { AppletContext, AudioClip } from '../../../host/api/context.ts';
import { isScript, labelOf, type MenuItem, NONE } from './menu-item.ts';
import type { Parameters } from './parameters.ts';

/** What a menu does to the page: links, scripts, the status bar and sounds. */
export class Actions {
  readonly #context: AppletContext;
  readonly #statusString: string | undefined;
  readonly #showsLinks: boolean;
  readonly #overSound: AudioClip | undefined;
  readonly #clickSound: AudioClip | undefined;

  constructor(context: AppletContext, parameters: Parameters) {
    const sound = (name: string): AudioClip | undefined => {
      const url = this.#resolve(parameters.text(name));
      return url && context.getAudioClip(url);
    };
    this.#context = context;
    this.#statusString = parameters.text('statusString');
    this.#showsLinks = (parameters.keyword('status') ?? 'link') === 'link';
    this.#overSound = sound('overSound');
    this.#clickSound = sound('clickSound');
  }

  /** The pointer or the keyboard has reached a button. */
  enter(item: MenuItem): void {
    this.#overSound?.play();
    this.announce(item);
  }

  leave(): void {
    this.#context.showStatus(this.#statusString ?? '');
  }

  /** Shows an item in the status bar. The originals let `statusString` win over `status`. */
  announce(item: MenuItem): void {
    const { link, children } = item;
    const url = this.#showsLinks && link && !isScript(link) && children.length === 0 ? this.#resolve(link) : undefined;
    this.#context.showStatus(this.#statusString ?? url?.href ?? labelOf(item).trim());
  }

  click(): void {
    this.#clickSound?.play();
  }

  follow({ link, target, origin }: MenuItem): void {
    if (link === undefined) return;
    if (isScript(link)) {
      this.#run(link, origin);
      return;
    }
    const url = this.#resolve(link);
    if (url) this.#context.showDocument(url, target === NONE ? '_self' : target);
    else this.#context.warn('BAD_DATA', `${origin}: the link "${link}" is no address.`);
  }

  /** `javascript:N` names the parameter that holds the script. Anything else after the colon is the script itself. */
  #run(link: string, origin: string): void {
    const context = this.#context;
    const inline = link.slice(link.indexOf(':') + 1);
    const script = context.getParameter(link);
    if (script === undefined && /^\d+$/.test(inline)) {
      context.warn('BAD_PARAMETER', `${origin}: there is no parameter ${link}.`);
      return;
    }
    try {
      context.evaluate(script ?? inline);
    } catch (error) {
      context.report('SCRIPT_FAILED', `${origin}: ${link} failed with ${error}.`);
    }
  }

  #resolve(reference: string | undefined): URL | undefined {
    return reference === undefined ? undefined : this.#context.resolve(reference, this.#context.getCodeBase());
  }
}
