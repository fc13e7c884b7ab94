import { decodeText } from '../../embedding/decode-text.ts';
import type { AppletContext, DataFile } from '../../host/api/context.ts';
import type { Applet } from '../../host/api/port.ts';
import { Bookmark } from './bookmark.ts';
import { Deck } from './deck.ts';
import { type Data, type Failure, readCards } from './read-cards.ts';
import { Settings } from './settings.ts';
import { Viewer } from './viewer.ts';

/** The parameter is the data itself where it holds a tag, and otherwise names a file. */
const isInline = ({ data, syntax }: Settings): boolean => data.includes(syntax.open);

export function dataAddress(context: AppletContext): URL | undefined {
  const settings = new Settings(context);
  return isInline(settings) || !settings.data.trim()
    ? undefined
    : context.resolve(settings.data, context.getDocumentBase());
}

/** Java Hermit's SlideShow. */
export class HermitSlideShow implements Applet {
  readonly methods = {
    setAppletData: (name: unknown): boolean => this.#setAppletData(String(name ?? '').trim()),
    getItemIdent: (): string => this.#deck?.card.ident ?? '',
  };

  readonly #context: AppletContext;
  readonly #settings: Settings;
  readonly #failure: Failure | undefined;
  #deck: Deck | undefined;
  #viewer: Viewer | undefined;
  #started = false;

  /** The data is read at once, since the page's next script may ask for the first slide's code. */
  constructor(context: AppletContext, file: DataFile | undefined) {
    const settings = new Settings(context);
    const data = isInline(settings) ? { name: 'The parameter appletdata', text: settings.data } : file;
    this.#context = context;
    this.#settings = settings;
    if (data) this.#failure = this.#open(data);
    else if (dataAddress(context)) this.#failure = lossOf(settings.data.trim());
    else
      this.#failure = { code: 'BAD_PARAMETER', message: 'The parameter appletdata names no file and holds no slides.' };
  }

  async init(): Promise<void> {
    if (this.#failure) return this.#context.fail(this.#failure.code, this.#failure.message);
    const [look] = await Promise.all([this.#settings.loadLook(), this.#deck?.fetchPicture()]);
    const { defaultTarget } = this.#settings;
    this.#viewer = new Viewer(this.#context, { look, defaultTarget, deck: () => this.#deck as Deck });
    this.#viewer.refresh();
  }

  start(): void {
    this.#started = true;
    this.#viewer?.setRunning(true);
    void this.#deck?.pictures.preload();
  }

  stop(): void {
    this.#started = false;
    this.#viewer?.setRunning(false);
    this.#deck?.pictures.halt();
  }

  /** Where the data cannot be shown, the slides that were there stay. */
  #open(data: Data): Failure | undefined {
    const { syntax, instanceKey } = this.#settings;
    const cards = readCards(this.#context, data, syntax);
    if (!Array.isArray(cards)) return cards;
    const bookmark = instanceKey === undefined ? undefined : new Bookmark(instanceKey, data.name);
    this.#deck?.pictures.halt();
    this.#deck = new Deck(this.#context, cards, bookmark, () => this.#viewer?.refresh());
    return undefined;
  }

  /** It blocks for the file, so that its answer is the truth and `getItemIdent` is right in the same script. */
  #setAppletData(name: string): boolean {
    const context = this.#context;
    const url = name ? context.resolve(name, context.getDocumentBase()) : undefined;
    const result = url && context.files.readNow(url);
    const { characterSet } = context.element.ownerDocument;
    const failure = result?.found ? this.#open({ name, text: decodeText(result.bytes, characterSet) }) : lossOf(name);
    if (failure) {
      context.warn(failure.code, failure.message);
      return false;
    }
    this.#viewer?.refresh();
    void this.#deck?.fetchPicture();
    if (this.#started) void this.#deck?.pictures.preload();
    return true;
  }
}

function lossOf(name: string): Failure {
  return { code: 'RESOURCE_MISSING', message: `SlideShow could not read its slides from "${name}".` };
}
