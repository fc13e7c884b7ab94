import type { AppletContext, DataFile } from '../../host/api/context.ts';
import type { Applet, Port } from '../../host/api/port.ts';
import { readData } from '../../widgets/data-problems.ts';
import { BarMenu } from './bar-menu.ts';
import type { LoadedMenu } from './bar-stack.ts';
import { type Action, IN_PLACE } from './menu-contexts.ts';
import { parseMenu } from './menu-data.ts';

export interface Variant {
  readonly upward: boolean;
  /** Tried in turn where the tag has no `source`. */
  readonly defaultSources: readonly string[];
}

function sourcesOf(context: AppletContext, variant: Variant): readonly string[] {
  const source = context.getParameter('source');
  return source ? [source] : variant.defaultSources;
}

class EasyLinks implements Applet {
  readonly #context: AppletContext;
  readonly #variant: Variant;
  readonly #firstFile: DataFile | undefined;
  #menu: BarMenu | undefined;
  /** Counts the data files asked for, so that a slow one cannot replace one that was asked for later. */
  #requests = 0;

  constructor(context: AppletContext, variant: Variant, firstFile: DataFile | undefined) {
    this.#context = context;
    this.#variant = variant;
    this.#firstFile = firstFile;
  }

  async init(): Promise<void> {
    const context = this.#context;
    if (!this.#firstFile) {
      context.fail('RESOURCE_MISSING', `The menu's data file ${sourcesOf(context, this.#variant)[0]} is lost.`);
      return;
    }
    const loaded = await this.#load(this.#firstFile);
    if (!loaded) return;
    const shape = { upward: this.#variant.upward, round: context.getParameter('round')?.toLowerCase() === 'yes' };
    this.#menu = new BarMenu(context, shape, loaded, (action) => this.#perform(action));
  }

  destroy(): void {
    this.#requests++;
  }

  /** A file with nothing to show ends the applet, unless there is an earlier menu to keep. */
  async #load(file: DataFile): Promise<LoadedMenu | undefined> {
    const context = this.#context;
    const { value: menu, fault } = readData(file.name, (complain) => parseMenu(file.text, complain));
    const usable = menu && menu.items.length > 0;
    if (fault) context[usable || this.#menu ? 'warn' : 'fail'](fault.code, fault.message);
    if (!usable) return undefined;
    const { name, style, size } = menu.font;
    return { menu, font: await context.fonts.load(name, style, size) };
  }

  #perform({ link, target }: Action): void {
    const context = this.#context;
    if (!link) return;
    const url = context.resolve(link, context.getDocumentBase());
    if (!url) context.warn('BAD_DATA', `The menu's link "${link}" is not an address.`);
    else if (target !== IN_PLACE) context.showDocument(url, target);
    else this.#loadInPlace(url).catch((error: unknown) => context.warn('INTERNAL', `${link}: ${error}`));
  }

  async #loadInPlace(url: URL): Promise<void> {
    const request = ++this.#requests;
    const file = await this.#context.getText(url, { optional: true });
    if (request !== this.#requests) return;
    if (!file) {
      this.#context.warn('RESOURCE_MISSING', `The menu's data file ${url.pathname} is lost.`);
      return;
    }
    const loaded = await this.#load(file);
    if (loaded && request === this.#requests) this.#menu?.replaceMenu(loaded);
  }
}

/** EverJ's Easy Links, whose two classes differ only in the way that their bars grow. */
export function easyLinksPort(variant: Variant): Port {
  return {
    drawsShapes: true,
    dataFile: (context) =>
      sourcesOf(context, variant).flatMap((source) => context.resolve(source, context.getDocumentBase()) ?? []),
    create: (context, data) => new EasyLinks(context, variant, data),
  };
}
