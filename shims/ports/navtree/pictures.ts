import type { Pixmap } from '../../graphics/types.ts';
import type { AppletContext, DataFile } from '../../host/api/context.ts';
import type { PictureReference } from './commands.ts';

export type IconName = 'openimage' | 'closedimage' | 'leafimage';

/** Gives a loaded picture; undefined for none, or one that is lost. */
export type Pictures = (reference: PictureReference | undefined) => Pixmap | undefined;

const OPAQUE = 0xff000000;
const PALETTE: Readonly<Record<string, number>> = {
  k: 0x000000,
  w: 0xffffff,
  y: 0xffdd66,
  d: 0xb08820,
  g: 0x808080,
  b: 0x3355aa,
};

/** Our own drawings of the built-in icons: a letter of the palette for each pixel, a dot for none. */
const BUILT_IN: Readonly<Record<IconName, readonly string[]>> = {
  closedimage: [
    '..ggggg.........',
    '.gyyyyyg........',
    'gdddddddggggggg.',
    'gwwwwwwwwwwwwwdk',
    'gwyyyyyyyyyyyydk',
    'gwyyyyykyyyyyydk',
    'gwyyyyykyyyyyydk',
    'gwyyykkkkkyyyydk',
    'gwyyyyykyyyyyydk',
    'gwyyyyykyyyyyydk',
    'gwyyyyyyyyyyyydk',
    'gddddddddddddddk',
    '.kkkkkkkkkkkkkkk',
  ],
  openimage: [
    '..ggggg.........',
    '.gyyyyyg........',
    'gddddddgggggggg.',
    'gddddddddddddddk',
    'gddggggggggggggg',
    'gddgwwwwwwwwwwdk',
    'gddgwyyyyyyyyydk',
    'gdgwyykkkkkyydk.',
    'gdgwyyyyyyyyydk.',
    'ggwyyyyyyyyydk..',
    'ggwyyyyyyyyydk..',
    'gddddddddddddk..',
    '.kkkkkkkkkkkk...',
  ],
  leafimage: [
    '..gggggggg......',
    '..gwwwwwwgk.....',
    '..gwwwwwwgwk....',
    '..gwbbbwwkkkk...',
    '..gwwwwwwwwwk...',
    '..gwbbbbbbbwk...',
    '..gwwwwwwwwwk...',
    '..gwbbbbbbbwk...',
    '..gwwwwwwwwwk...',
    '..gwbbbbbwwwk...',
    '..gwwwwwwwwwk...',
    '..gwwwwwwwwwk...',
    '..kkkkkkkkkkk...',
  ],
};

function draw(rows: readonly string[]): Pixmap {
  const pixels = Int32Array.from(rows.join(''), (letter) => {
    const color = PALETTE[letter];
    return color === undefined ? 0 : OPAQUE | color;
  });
  return { width: pixels.length / rows.length, height: rows.length, pixels, opaque: false };
}

export const BUILT_IN_ICONS: Readonly<Record<IconName, Pixmap>> = {
  openimage: draw(BUILT_IN.openimage),
  closedimage: draw(BUILT_IN.closedimage),
  leafimage: draw(BUILT_IN.leafimage),
};

/** The manual does not say what an address counts from, so the page, the code base and the file are tried in turn. */
export function placesOf(context: AppletContext, address: string, file?: URL): URL[] {
  const bases = [context.getDocumentBase(), context.getCodeBase(), ...(file ? [file] : [])];
  const urls = bases.flatMap((base) => context.resolve(address, base) ?? []);
  return urls.filter((url, index) => urls.findIndex(({ href }) => href === url.href) === index);
}

export async function loadPictures(
  context: AppletContext,
  file: DataFile,
  references: readonly PictureReference[],
): Promise<Pictures> {
  const loading = references.map(async ({ address, line }) => {
    const picture = await context.getImage(placesOf(context, address, file.url), { optional: true });
    if (!picture) context.report('RESOURCE_MISSING', `${file.name}, line ${line}: the picture ${address} is lost.`);
    return [address, picture] as const;
  });
  const pictures = new Map(await Promise.all(loading));
  return (reference) => reference && pictures.get(reference.address);
}
