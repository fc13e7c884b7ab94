import type { Font, Picture, Point, Rectangle } from '../../graphics/types.ts';
import type { AppletContext, AudioClip } from '../../host/api/context.ts';
import type { HintLook } from '../../widgets/hint.ts';
import { HermitParameters, parseInteger } from '../hermit-style/parameters.ts';
import { IconStrip } from './icon-strip.ts';

const BLACK = 0x000000;
const WHITE = 0xffffff;
const GREY = 0xcccccc;
const YELLOW = 0xffff00;
const APPLET_FONT = { name: 'Dialog', style: 0, size: 12 };
/** Milliseconds between the ticks that time hints and auto-repeat. */
const TICK_OF_1_0 = 250;
const TICK_OF_1_1 = 200;

export const BackStyle = { topLeft: 0, centred: 1, tiled: 2 } as const;
export const MenuBackStyle = { plain: 0, transparent: 1, tiled: 2 } as const;

export interface BackgroundSettings {
  readonly color: number;
  readonly picture: Picture | undefined;
  readonly style: number;
  readonly margins: Point;
}

export interface ButtonSettings {
  /** That of the top button. */
  readonly box: Rectangle;
  readonly space: number;
  readonly indent: number;
  readonly outlined: boolean;
  readonly font: Font;
  readonly face: number;
  readonly text: number;
  readonly selectedText: number;
  readonly sound: AudioClip | undefined;
}

export interface MenuSettings {
  readonly box: Rectangle;
  readonly indent: number;
  readonly levelIndent: number;
  readonly autoClose: boolean;
  readonly background: Omit<BackgroundSettings, 'margins'>;
  readonly border: { readonly width: number; readonly style: number; readonly color: number };
  readonly scrollbars: {
    readonly vertical: boolean;
    readonly horizontal: boolean;
    readonly size: number;
    readonly color: number;
  };
  readonly folder: RowSettings;
  readonly item: RowSettings;
}

export interface RowSettings {
  readonly font: Font;
  readonly color: number;
  readonly sound: AudioClip | undefined;
}

export interface HintSettings extends HintLook {
  readonly popup: boolean;
  /** What the status bar shows of an entry. */
  readonly status: 'hint' | 'link' | undefined;
}

export interface Settings {
  readonly background: BackgroundSettings;
  readonly buttons: ButtonSettings;
  readonly menu: MenuSettings;
  readonly hints: HintSettings;
  readonly icons: IconStrip;
  readonly target: string;
  readonly tick: number;
}

/** `left, top, width, height`. */
export function parseRectangle(text: string | undefined): Rectangle | undefined {
  const [x, y, width, height] = (text ?? '').split(',').filter(Boolean).map(parseInteger);
  if (x === undefined || y === undefined || width === undefined || height === undefined) return undefined;
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

/** The defaults and bounds are the original's, which its manual often gets wrong. */
export async function loadSettings(
  context: AppletContext,
  menuBox: Rectangle,
  buttonBox: Rectangle,
): Promise<Settings> {
  const parameters = new HermitParameters(context);
  const base = context.getCodeBase();
  const [background, buttons, menu, hints, strip] = await Promise.all([
    loadBackground(parameters, base),
    loadButtons(parameters, base, buttonBox),
    loadMenu(parameters, base, menuBox),
    loadHints(parameters),
    parameters.picture('image_icons', base),
  ]);
  return {
    background,
    buttons,
    menu,
    hints,
    icons: new IconStrip(strip, parameters.text('image_icons') ? parameters.number('iconcount', 0, 0, 50) : 0),
    target: parameters.text('deftarget') ?? '_blank',
    tick: context.embedding.className === 'javasex10' ? TICK_OF_1_0 : TICK_OF_1_1,
  };
}

async function loadBackground(parameters: HermitParameters, base: URL): Promise<BackgroundSettings> {
  return {
    color: parameters.color('color_back', BLACK),
    style: parameters.number('backstyle', BackStyle.tiled, 0, 2),
    margins: { x: parameters.number('leftmargin', 0, 0, 99), y: parameters.number('topmargin', 0, 0, 99) },
    picture: await parameters.picture('image_back', base),
  };
}

async function loadButtons(parameters: HermitParameters, base: URL, box: Rectangle): Promise<ButtonSettings> {
  return {
    box,
    space: parameters.number('buttonspace', 4, 0, 50),
    indent: parameters.number('buttonindent', 8, 0, 50),
    outlined: parameters.number('buttonstyle', 1, 1, 2) === 2,
    face: parameters.color('color_buttonface', GREY),
    text: parameters.color('color_buttonlo', BLACK),
    selectedText: parameters.color('color_buttonhi', WHITE),
    sound: parameters.sound('audio_button', base),
    font: await parameters.font('font_button', APPLET_FONT),
  };
}

async function loadMenu(parameters: HermitParameters, base: URL, box: Rectangle): Promise<MenuSettings> {
  const loadRow = async (kind: string): Promise<RowSettings> => ({
    color: parameters.color(`color_menu${kind}`, BLACK),
    sound: parameters.sound(`audio_${kind}`, base),
    font: await parameters.font(`font_${kind}`, APPLET_FONT),
  });
  const [folder, item, picture] = await Promise.all([
    loadRow('folder'),
    loadRow('item'),
    parameters.picture('image_menu', base),
  ]);
  const scrollStyle = parameters.number('scrollstyle', 0, 0, 3);
  return {
    box,
    folder,
    item,
    indent: parameters.number('menuindent', 8, 0, 50),
    levelIndent: parameters.number('levelindent', 12, 0, 50),
    autoClose: parameters.number('autoclose', 0, 0, 1) === 1,
    background: {
      picture,
      color: parameters.color('color_menuback', WHITE),
      style: parameters.number('menubackstyle', MenuBackStyle.tiled, 0, 2),
    },
    border: {
      width: parameters.number('menuborderwidth', 1, 0, 9),
      style: parameters.number('menuborderstyle', 1, 1, 4),
      color: parameters.color('color_menuborder', GREY),
    },
    scrollbars: {
      vertical: (scrollStyle & 1) !== 0,
      horizontal: (scrollStyle & 2) !== 0,
      size: parameters.number('scrollsize', 15, 8, 24),
      color: parameters.color('color_scrollbar', GREY),
    },
  };
}

async function loadHints(parameters: HermitParameters): Promise<HintSettings> {
  const option = parameters.number('hintoptions', 4, 0, 4);
  const font = await parameters.font('font_hint', APPLET_FONT);
  const lineHeight = font.ascent + 1;
  return {
    popup: option >= 3,
    status: ([undefined, 'hint', 'link', 'hint', 'link'] as const)[option],
    background: parameters.color('color_hintback', YELLOW),
    color: parameters.color('color_hinttext', BLACK),
    font,
    // Measured on the original, which counts the space after a line's last word.
    spacing: { indent: 4, wrapMargin: 8 + font.stringWidth(' '), lineHeight, extraHeight: (lineHeight >> 1) - 1 },
  };
}
