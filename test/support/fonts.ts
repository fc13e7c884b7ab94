import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createFonts } from '../../shims/graphics/fonts.ts';
import { SHAPES } from '../../shims/graphics/shapes.ts';

const asset = (path) => new URL(`../../assets/${path}`, import.meta.url);

/** Reads the bundled font files from the checkout. */
export const fontSource = { read: (path) => readFile(asset(path)), readNow: (path) => readFileSync(asset(path)) };

/** The bundled fonts, for tests that draw in Node. */
export const fonts = createFonts(fontSource);

/** For `createSurface`. */
export const supplies = { fonts, shapes: () => SHAPES };
