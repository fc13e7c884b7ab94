import { readStrike } from './strike.ts';
import type { Font, Fonts, Glyph } from './types.ts';

/** Reads a path under the assets folder. `undefined` means that it cannot be had. */
export interface FontSource {
  read(path: string): Promise<Uint8Array | undefined>;
  readNow(path: string): Uint8Array | undefined;
}

function pathOf(name: string, style: number, size: number): string {
  const family = /^(times|serif)/i.test(name) ? 'serif' : /^(courier|mono|dialoginput)/i.test(name) ? 'mono' : 'sans';
  return `fonts/${family}-${style & 3}/${Math.min(24, Math.max(8, size))}.bin`;
}

export function createFonts(source: FontSource): Fonts {
  const fonts = new Map<string, Font>();
  const open = (name: string, style: number, size: number, bytes?: Uint8Array): Font => {
    const key = `${name}/${style}/${size}`;
    const known = fonts.get(key);
    if (known) return known;
    const path = pathOf(name, style, size);
    const file = bytes ?? source.readNow(path);
    if (!file) throw new Error(`The font file ${path} could not be read.`);
    const { glyphs, ...metrics } = readStrike(file);
    const glyph = (code: number): Glyph => glyphs.get(code) ?? (glyphs.get(63) as Glyph);
    const charWidth = (code: number): number => glyph(code).advance;
    const stringWidth = (text: string): number => [...text].reduce((sum, c) => sum + charWidth(c.charCodeAt(0)), 0);
    const height = metrics.ascent + metrics.descent + metrics.leading;
    const font = { name, style, size, ...metrics, height, glyph, charWidth, stringWidth };
    fonts.set(key, font);
    return font;
  };
  return {
    get: open,
    load: async (name, style, size) => open(name, style, size, await source.read(pathOf(name, style, size))),
  };
}
