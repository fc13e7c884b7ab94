import type { Pixmap } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import type { FloatingWindow } from '../../host/api/view.ts';
import { readData } from '../../widgets/data-problems.ts';
import { TreeModel } from '../../widgets/tree/tree-model.ts';
import { NavigatorPanel, type PanelOptions } from './navigator-panel.ts';
import type { Settings } from './settings.ts';
import { parseSiteMap, type SiteEntry } from './site-map.ts';
import { standInIcon } from './stand-ins.ts';
import { type Icons, TreeLayout } from './tree-layout.ts';

/** With the title bar and the border. */
const WINDOW_SIZE = { width: 320, height: 240 };
const FONT = { name: 'Helvetica', size: 14, plain: 0, bold: 1 };

type NavigatorFonts = Pick<PanelOptions, 'plainFont' | 'boldFont'>;

export async function loadNavigatorFonts({ fonts }: AppletContext): Promise<NavigatorFonts> {
  const [plainFont, boldFont] = await Promise.all([
    fonts.load(FONT.name, FONT.plain, FONT.size),
    fonts.load(FONT.name, FONT.bold, FONT.size),
  ]);
  return { plainFont, boldFont };
}

async function loadIcons(context: AppletContext, settings: Settings): Promise<Icons> {
  const load = async (name: keyof Icons): Promise<Pixmap> =>
    (await context.getImage(settings.files[name])) ?? standInIcon(context, name);
  const [doc, dir, open] = await Promise.all([load('doc'), load('dir'), load('open')]);
  return { doc, dir, open };
}

async function loadMap(context: AppletContext, url: URL): Promise<{ entries: SiteEntry[]; status: string }> {
  const file = await context.getText(url);
  if (!file) return { entries: [], status: `Not in the archive: ${url.pathname}` };
  const base = context.getDocumentBase();
  const resolve = (reference: string): URL | undefined => context.resolve(reference, base);
  const { value: entries = [], fault } = readData(file.name, (complain) => parseSiteMap(file.text, resolve, complain));
  if (fault) context.warn(fault.code, fault.message);
  return { entries, status: fault?.message ?? 'Loaded.' };
}

/** The floating window. Hiding it keeps its place, its size and its open folders. */
export class Navigator {
  readonly #window: FloatingWindow;
  readonly #panel: NavigatorPanel;
  /** Settles when the map and the icons have come, or proved lost. */
  readonly loaded: Promise<void>;

  constructor(context: AppletContext, settings: Settings, fonts: NavigatorFonts, onCloseRequest: () => void) {
    const { title, target } = settings;
    this.#window = context.openWindow({ ...WINDOW_SIZE, title, resizable: true, onCloseRequest });
    const { top, left, bottom, right } = this.#window.insets;
    this.#window.resizeTo(WINDOW_SIZE.width - left - right, WINDOW_SIZE.height - top - bottom);
    const visit = ({ url }: SiteEntry): void => url && context.showDocument(url, target);
    this.#panel = new NavigatorPanel(this.#window.view, { ...fonts, title, clock: context.clock, visit });
    this.loaded = Promise.all([loadMap(context, settings.files.map), loadIcons(context, settings)]).then(
      ([{ entries, status }, icons]) =>
        this.#panel.showTree(new TreeLayout(new TreeModel(entries), icons, fonts.boldFont), status),
    );
  }

  show(): void {
    this.#window.show();
  }

  focus(): void {
    this.#panel.focus();
  }

  hide(): void {
    this.#panel.release();
    this.#window.hide();
  }
}
