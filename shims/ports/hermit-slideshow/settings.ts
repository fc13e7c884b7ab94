import type { Font, Picture, Size } from '../../graphics/types.ts';
import type { AppletContext } from '../../host/api/context.ts';
import { BorderStyle } from '../hermit-style/decoration.ts';
import { type FontChoice, HermitParameters, parseFont } from '../hermit-style/parameters.ts';
import { parseLayout, type Syntax } from './slides.ts';

/** What version 1.10 and earlier called each parameter. */
const OLDER_NAMES: Readonly<Record<string, string>> = {
  instancekey: 'savelastimage',
  borderwidth: 'border',
  deflayout: 'layout',
  btnhints: 'buttonhints',
  paragraph: 'parabreakchar',
  panelcolor: 'captionbkcolor',
  captioncolor: 'captionfgcolor',
  canvascolor: 'textbkcolor',
  textcolor: 'textfgcolor',
};
const OLDER_ICON_FILE = 'ssbuttons.gif';

const ON = /^(?:1|true|yes|on)$/i;
const OFF = /^(?:0|false|no|off)$/i;
const BLACK = 0x000000;
const WHITE = 0xffffff;
const GREY = 0xcccccc;
const NAVY = 0x000099;
const DEFAULT_FONT: FontChoice = { name: 'Helvetica', style: 0, size: 12 };
const DEFAULT_LAYOUT = 21;
const DEFAULT_DELIMITERS = '<>';
const THINNEST_SCROLLBAR = 8;

export interface Look {
  readonly border: { readonly width: number; readonly style: number; readonly color: number };
  readonly panel: { readonly style: number; readonly color: number; readonly textColor: number; readonly font: Font };
  readonly canvas: {
    readonly color: number;
    readonly tile: Picture | undefined;
    readonly margin: number;
    readonly textColor: number;
    readonly font: Font;
    readonly layout: number;
  };
  /** A width of 0 means none. */
  readonly scrollbar: { readonly width: number; readonly color: number };
  readonly showCaption: boolean;
  readonly button: Size;
  readonly icons: Picture | undefined;
  /** The page's own words for the four buttons, where it has any; undefined where hints are off. */
  readonly hints: readonly string[] | undefined;
  readonly progressColor: number;
}

/** The tag's parameters, under their present names or their older ones. */
export class Settings {
  readonly #context: AppletContext;
  readonly #parameters: HermitParameters;

  constructor(context: AppletContext) {
    this.#context = context;
    this.#parameters = new HermitParameters(context);
  }

  get data(): string {
    return this.#context.getParameter('appletdata') ?? '';
  }

  get syntax(): Syntax {
    const given = this.#text('delimiters') ?? '';
    const pair = given.length < 2 ? DEFAULT_DELIMITERS : given;
    return { open: pair.charAt(0), close: pair.charAt(1), paragraph: this.#text('paragraph') };
  }

  get defaultTarget(): string | undefined {
    return this.#text('deftarget');
  }

  /** Under which the last slide seen is remembered; undefined if it is not. */
  get instanceKey(): string | undefined {
    const key = this.#text('instancekey');
    return this.#nameOf('instancekey') !== 'instancekey' && OFF.test(key ?? '') ? undefined : key;
  }

  async loadLook(): Promise<Look> {
    const page = this.#context.getDocumentBase();
    const [icons, tile, textFont, captionFont] = await Promise.all([
      this.#loadIcons(),
      this.#parameters.picture('canvasgraphic', page),
      this.#parameters.font('textfont', this.#olderFont()),
      this.#parameters.font('captionfont', { ...this.#olderFont(), style: 1 }),
    ]);
    const scrollWidth = this.#number('scrollwidth', 0, 0, 24);
    return {
      border: {
        width: this.#number('borderwidth', 1, 0, 8),
        style: this.#style('borderstyle', BorderStyle.flat),
        color: this.#color('bordercolor', BLACK),
      },
      panel: {
        style: this.#style('panelstyle', BorderStyle.raised),
        color: this.#color('panelcolor', GREY),
        textColor: this.#color('captioncolor', BLACK),
        font: captionFont,
      },
      canvas: {
        color: this.#color('canvascolor', WHITE),
        tile,
        margin: this.#number('canvasborder', 4, 0, 99),
        textColor: this.#color('textcolor', BLACK),
        font: textFont,
        layout: this.#layout(),
      },
      scrollbar: {
        width: scrollWidth && Math.max(THINNEST_SCROLLBAR, scrollWidth),
        color: this.#color('scrollcolor', GREY),
      },
      showCaption: !OFF.test(this.#text('showcaption') ?? ''),
      button: { width: this.#number('btnwidth', 26, 8, 200), height: this.#number('btnheight', 22, 8, 200) },
      icons,
      hints: this.#hints(),
      progressColor: this.#color('progresscolor', NAVY),
    };
  }

  #nameOf(name: string): string {
    return this.#context.getParameter(name) === undefined ? (OLDER_NAMES[name] ?? name) : name;
  }

  #text(name: string): string | undefined {
    return this.#parameters.text(this.#nameOf(name));
  }

  #number(name: string, fallback: number, least: number, most: number): number {
    return this.#parameters.number(this.#nameOf(name), fallback, least, most);
  }

  #color(name: string, fallback: number): number {
    return this.#parameters.color(this.#nameOf(name), fallback);
  }

  #style(name: string, fallback: number): number {
    return this.#number(name, fallback, BorderStyle.flat, BorderStyle.ridge);
  }

  /** One digit, as the older parameter may have had, is the picture's place. */
  #layout(): number {
    const text = this.#text('deflayout');
    const layout = text === undefined ? DEFAULT_LAYOUT : parseLayout(text.padEnd(2, '0'));
    if (layout === undefined) {
      const expected = 'one of 10-12, 20-22, 30-32';
      this.#context.report(
        'BAD_PARAMETER',
        `The parameter ${this.#nameOf('deflayout')} is "${text}", not ${expected}.`,
      );
    }
    return layout ?? DEFAULT_LAYOUT;
  }

  #hints(): string[] | undefined {
    const text = this.#text('btnhints');
    if (text === undefined || ON.test(text)) return [];
    return OFF.test(text) ? undefined : text.split(text.includes('|') ? '|' : ',').map((hint) => hint.trim());
  }

  #olderFont(): FontChoice {
    const { name, style, size } = DEFAULT_FONT;
    const parts = [this.#text('fontface') ?? name, this.#text('fontstyle') ?? style, this.#text('fontsize') ?? size];
    return parseFont(parts.join(',')) ?? DEFAULT_FONT;
  }

  #loadIcons(): Promise<Picture | undefined> {
    const context = this.#context;
    if (this.#text('icongraphic')) return this.#parameters.picture('icongraphic', context.getDocumentBase());
    return context.getImage(new URL(OLDER_ICON_FILE, context.getCodeBase()), { optional: true });
  }
}
