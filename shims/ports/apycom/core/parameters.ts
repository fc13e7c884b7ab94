import type { Font } from '../../../graphics/types.ts';
import type { AppletContext } from '../../../host/api/context.ts';

const MAX_FONT_SIZE = 200;

/** Reads an applet's PARAMs. One that makes no sense is reported, and counts as absent. */
export class Parameters {
  readonly #context: AppletContext;

  constructor(context: AppletContext) {
    this.#context = context;
  }

  /** Trimmed; undefined if empty. */
  text(name: string): string | undefined {
    return this.#context.getParameter(name)?.trim() || undefined;
  }

  /** In lower case. */
  keyword(name: string): string | undefined {
    return this.text(name)?.toLowerCase();
  }

  flag(name: string, fallback: boolean): boolean {
    return (this.keyword(name) ?? String(fallback)) === 'true';
  }

  integer(name: string, fallback: number, least = -Infinity, most = Infinity): number {
    const digits = this.#matching(name, /^[+-]?\d+$/, 'a whole number');
    return digits === undefined ? fallback : Math.max(least, Math.min(most, Number(digits)));
  }

  /** The entry of a list that the parameter numbers. As in the originals, a number outside the list means 0. */
  choice<Option>(name: string, options: readonly [Option, ...Option[]], fallback = 0): Option {
    return options[this.integer(name, fallback)] ?? options[0];
  }

  color(name: string): number | undefined {
    const digits = this.#matching(name, /^(#|0x)?[\da-f]{1,6}$/i, 'a colour in hexadecimal');
    return digits === undefined ? undefined : Number.parseInt(digits.replace('#', ''), 16);
  }

  /** The `font` parameter: face, size and style. */
  font(defaultSize: number): Promise<Font> {
    const value = this.#matching('font', /^[^,]*(,\s*\d*\s*){0,3}$/, 'a face, a size and a style');
    const [face, size, style] = value?.split(',') ?? [];
    const points = Math.min(MAX_FONT_SIZE, Number(size) || defaultSize);
    return this.#context.fonts.load(face?.trim() || 'Arial', Number(style) & 3, points);
  }

  #matching(name: string, pattern: RegExp, expected: string): string | undefined {
    const value = this.text(name);
    if (value === undefined || pattern.test(value)) return value;
    this.#context.report('BAD_PARAMETER', `The parameter ${name} is "${value}", which is not ${expected}.`);
    return undefined;
  }
}
