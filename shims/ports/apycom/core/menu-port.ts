import type { Font } from '../../../graphics/types.ts';
import type { AppletContext, DataFile } from '../../../host/api/context.ts';
import type { Applet, Port } from '../../../host/api/port.ts';
import { fill } from '../../../widgets/rectangle.ts';
import { Actions } from './actions.ts';
import { Bar, type BarOptions } from './bar.ts';
import { addressesOf, readItemSource } from './item-source.ts';
import type { Stage } from './look.ts';
import { type MenuItem, NONE } from './menu-item.ts';
import { type Palette, type PaletteDefaults, readPalette } from './palette.ts';
import { Parameters } from './parameters.ts';
import { type ItemFormat, parseItems } from './parse-items.ts';
import { Pictures } from './pictures.ts';

/** What sets one of the eleven menus apart. */
export interface MenuKind extends ItemFormat {
  readonly fontSize: number;
  readonly colors?: PaletteDefaults;
  build(stage: Stage): BarOptions | Promise<BarOptions>;
}

const LOADING_AT = { x: 10, y: 15 };

/** `index` is such as `3_1_9`: a number for each level, counted from 1, separators included. */
function findItem(items: readonly MenuItem[], index: string): MenuItem | undefined {
  let item: MenuItem | undefined;
  for (const number of index.split('_')) {
    item = (item?.children ?? items)[Number(number) - 1];
    if (!item) break;
  }
  return item;
}

class MenuApplet implements Applet {
  readonly #context: AppletContext;
  readonly #kind: MenuKind;
  readonly #file: DataFile | undefined;
  /** Calls that scripts made while the menu was loading. */
  readonly #waiting: ((bar: Bar) => void)[] = [];
  #items: readonly MenuItem[] = [];
  #bar: Bar | undefined;

  readonly methods = {
    setPressedItem: (number: unknown): void => this.#whenLoaded((bar) => bar.setPressedItem(Number(number) | 0)),
    changeItem: (index: unknown, ...fields: unknown[]): void =>
      this.#whenLoaded((bar) => {
        this.#changeItem(String(index), fields);
        bar.layOut();
      }),
  };

  constructor(context: AppletContext, kind: MenuKind, file: DataFile | undefined) {
    this.#context = context;
    this.#kind = kind;
    this.#file = file;
  }

  async init(): Promise<void> {
    const context = this.#context;
    const kind = this.#kind;
    const parameters = new Parameters(context);
    const palette = readPalette(parameters, kind.colors);
    const [font, items] = await Promise.all([parameters.font(kind.fontSize), this.#readItems()]);
    if (!items) return;
    this.#items = items;
    this.#paintLoading(parameters.text('loadingString') ?? 'Loading...', font, palette);

    const pictures = new Pictures(context);
    const actions = new Actions(context, parameters);
    const [backPic] = await Promise.all([
      pictures.load(parameters.text('backPic'), 'Parameter backPic'),
      pictures.loadFor(items),
    ]);
    const stage = { context, parameters, palette, actions, pictures, backPic, font, items };
    const bar = new Bar(stage, await kind.build(stage));
    this.#bar = bar;
    for (const call of this.#waiting.splice(0)) call(bar);
  }

  start(): void {
    this.#bar?.setRunning(true);
  }

  stop(): void {
    this.#bar?.setRunning(false);
  }

  /** Where there is nothing to show, fails the applet and gives undefined. */
  async #readItems(): Promise<MenuItem[] | undefined> {
    const context = this.#context;
    const source = await readItemSource(context, this.#file);
    if (!source) {
      context.fail(
        'RESOURCE_MISSING',
        `The menu's items are in ${context.getParameter('menuItemsFile')}, which is lost.`,
      );
      return undefined;
    }
    const { value: items, fault } = parseItems(source, this.#kind);
    if (!items?.length) {
      context.fail(fault?.code ?? 'BAD_DATA', fault?.message ?? `${source.name} holds no items.`);
      return undefined;
    }
    if (fault) context.warn(fault.code, fault.message);
    return items;
  }

  #paintLoading(text: string, font: Font, palette: Palette): void {
    const { view } = this.#context;
    const graphics = view.getGraphics();
    fill(graphics, { x: 0, y: 0, width: view.width, height: view.height }, palette.back);
    graphics.color = palette.text;
    graphics.font = font;
    graphics.drawString(text, LOADING_AT.x, LOADING_AT.y);
  }

  #whenLoaded(call: (bar: Bar) => void): void {
    if (this.#bar) call(this.#bar);
    else this.#waiting.push(call);
  }

  /** A field that is left out, null or empty stays as it was. */
  #changeItem(index: string, fields: readonly unknown[]): void {
    const item = findItem(this.#items, index);
    if (!item) {
      this.#context.report('SCRIPT_FAILED', `changeItem was called for item ${index}, which the menu does not have.`);
      return;
    }
    const [text, link, target] = fields.map((field) => String(field ?? ''));
    if (text) item.text = text;
    if (link) item.link = link === NONE ? undefined : link;
    if (target) item.target = target;
  }
}

export function menuPort(kind: MenuKind): Port {
  return {
    dataFile(context: AppletContext): URL[] | undefined {
      const reference = context.getParameter('menuItemsFile')?.trim();
      return reference ? addressesOf(context, reference) : undefined;
    },
    create: (context, file) => new MenuApplet(context, kind, file),
  };
}
