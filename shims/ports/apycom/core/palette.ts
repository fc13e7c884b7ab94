import type { Parameters } from './parameters.ts';

/** The colours that all the menus share. */
export interface Palette {
  readonly back: number;
  readonly highBack: number;
  readonly text: number;
  readonly highText: number;
  readonly shadow: number | undefined;
  readonly highShadow: number | undefined;
}

export type PaletteDefaults = Omit<Palette, 'shadow' | 'highShadow'>;

const GREENS: PaletteDefaults = { back: 0xcafeba, highBack: 0xdafeca, text: 0x004000, highText: 0x00bb00 };

/** A page that sets a colour but not its highlight gets no highlight, rather than the default one. */
export function readPalette(parameters: Parameters, defaults: PaletteDefaults = GREENS): Palette {
  const back = parameters.color('backColor');
  const text = parameters.color('fontColor');
  return {
    back: back ?? defaults.back,
    highBack: parameters.color('backHighColor') ?? back ?? defaults.highBack,
    text: text ?? defaults.text,
    highText: parameters.color('fontHighColor') ?? text ?? defaults.highText,
    shadow: parameters.color('shadowColor'),
    highShadow: parameters.color('shadowHighColor'),
  };
}
