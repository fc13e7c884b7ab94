// application/x-www-form-urlencoded.
import { charsetNamed, DEFAULT_CHARSET } from '../lang/charsets.ts';
import { IllegalArgumentException } from '../lang/exceptions.ts';
import { JavaObject } from '../lang/object.ts';

const percent = (byte: int): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;

export class URLEncoder extends JavaObject {
  static encode(text: string, encoding: string = DEFAULT_CHARSET.name): string {
    const { encode } = charsetNamed(encoding);
    return text.replace(/[^\w.* -]+/g, (run) => Array.from(encode(run), percent).join('')).replaceAll(' ', '+');
  }
}

export class URLDecoder extends JavaObject {
  static decode(text: string, encoding: string = DEFAULT_CHARSET.name): string {
    const decode = charsetNamed(encoding).decoder();
    if (/%(?![\da-f]{2})/i.test(text)) throw new IllegalArgumentException('URLDecoder: Illegal escape (%) pattern');
    const bytesOf = (run: string): Uint8Array =>
      Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
    return text.replaceAll('+', ' ').replace(/(%..)+/g, (run) => decode(bytesOf(run)));
  }
}
