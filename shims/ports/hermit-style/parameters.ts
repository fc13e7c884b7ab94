import type { Font, Picture } from '../../graphics/types.ts';
import type { AppletContext, AudioClip } from '../../host/api/context.ts';

const LARGEST_FONT = 200;

export interface FontChoice {
  readonly name: string;
  readonly style: number;
  readonly size: number;
}

/** A whole decimal number, or undefined. */
export function parseInteger(text: string): number | undefined {
  return /^[-+]?\d{1,10}$/.test(text.trim()) ? Number(text) : undefined;
}

/** Hexadecimal after `#` or `0x`, else decimal. */
export function parseColor(text: string): number | undefined {
  const hexadecimal = /^(?:#|0x)([\da-f]{1,8})$/i.exec(text.trim())?.[1];
  const value = hexadecimal ? Number.parseInt(hexadecimal, 16) : parseInteger(text);
  return value === undefined ? undefined : value & 0xffffff;
}

/** `face,style,size`. */
export function parseFont(text: string): FontChoice | undefined {
  const [name = '', ...numbers] = text.split(',');
  const [style, size] = numbers.map(parseInteger);
  if (style === undefined || size === undefined || size < 1 || size > LARGEST_FONT) return undefined;
  return { name: name.trim(), style: style >= 0 && style <= 3 ? style : 0, size };
}

/** An applet's parameters in Java Hermit's formats. A value that cannot be read is reported. */
export class HermitParameters {
  readonly #context: AppletContext;

  constructor(context: AppletContext) {
    this.#context = context;
  }

  /** Trimmed; an empty value counts as none. */
  text(name: string): string | undefined {
    return this.#context.getParameter(name)?.trim() || undefined;
  }

  /** Kept within the bounds. What is no number counts as 0, not as the default. */
  number(name: string, fallback: number, least: number, most: number): number {
    if (this.#context.getParameter(name) === undefined) return fallback;
    return Math.max(least, Math.min(most, this.#parse(name, parseInteger, 'a whole number') ?? 0));
  }

  color(name: string, fallback: number): number {
    return this.#parse(name, parseColor, 'a colour such as #3366CC') ?? fallback;
  }

  font(name: string, fallback: FontChoice): Promise<Font> {
    const font = this.#parse(name, parseFont, 'a font such as Helvetica,0,12') ?? fallback;
    return this.#context.fonts.load(font.name, font.style, font.size);
  }

  async picture(name: string, base: URL): Promise<Picture | undefined> {
    const url = this.#address(name, base);
    return url && this.#context.getImage(url);
  }

  sound(name: string, base: URL): AudioClip | undefined {
    const url = this.#address(name, base);
    return url && this.#context.getAudioClip(url);
  }

  #address(name: string, base: URL): URL | undefined {
    return this.#parse(name, (text) => this.#context.resolve(text, base), 'the address of a file');
  }

  #parse<Value>(name: string, parse: (text: string) => Value | undefined, expected: string): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value === undefined)
      this.#context.report('BAD_PARAMETER', `The parameter ${name} is "${text}", not ${expected}.`);
    return value;
  }
}
