import { createFont, drawnSize } from './font.ts';
import { type Alphabet, familyOf, fontPath, type GlyphSet, hasStrike } from './font-files.ts';
import { readOutlines } from './outlines.ts';
import { readStrike } from './strike.ts';
import type { Font, Fonts } from './types.ts';

/** Reads a path under the assets folder. `undefined` means that it cannot be had. */
export interface FontSource {
  read(path: string): Promise<Uint8Array | undefined>;
  readNow(path: string): Uint8Array | undefined;
}

type FontFile = (size: number) => GlyphSet;

/** Zoom effects run through hundreds of sizes, whose glyphs would fill the memory. */
const FONTS_KEPT = 128;

function parse(path: string, bytes: Uint8Array | undefined, isStrike: boolean): FontFile {
  try {
    if (!bytes) throw new Error('It could not be fetched.');
    if (!isStrike) return readOutlines(bytes);
    const strike = readStrike(bytes);
    return () => strike;
  } catch (cause) {
    throw new Error(`Rebrew's font file ${path} is unusable. ${(cause as Error).message}`, { cause });
  }
}

export function createFonts(source: FontSource): Fonts {
  const fetches = new Map<string, Promise<Uint8Array | undefined>>();
  const files = new Map<string, FontFile>();
  const fonts = new Map<string, Font>();

  const pathOf = (name: string, style: number, size: number, alphabet: Alphabet): string =>
    fontPath(familyOf(name), style & 3, alphabet, drawnSize(size));

  function get(name: string, style: number, size: number, western?: Uint8Array): Font {
    const key = `${style} ${size} ${name}`;
    const known = fonts.get(key);
    if (known) return known;
    const font = createFont(name, style, size, (alphabet) => {
      const path = pathOf(name, style, size, alphabet);
      const read = (): Uint8Array | undefined => (alphabet === 'western' && western) || source.readNow(path);
      const file = files.get(path) ?? parse(path, read(), hasStrike(alphabet, drawnSize(size)));
      files.set(path, file);
      return file(drawnSize(size));
    });
    if (fonts.size >= FONTS_KEPT) fonts.delete(fonts.keys().next().value as string);
    fonts.set(key, font);
    return font;
  }

  async function load(name: string, style: number, size: number): Promise<Font> {
    const path = pathOf(name, style, size, 'western');
    if (!files.has(path) && !fetches.has(path))
      fetches.set(
        path,
        source.read(path).finally(() => fetches.delete(path)),
      );
    return get(name, style, size, await fetches.get(path));
  }

  return { get: (name, style, size) => get(name, style, size), load };
}
