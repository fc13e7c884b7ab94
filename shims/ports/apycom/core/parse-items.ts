import { type Complain, LimitError, type Reading, readData } from '../../../widgets/data-problems.ts';
import { isSeparator, type MenuItem, NONE } from './menu-item.ts';

export const MAX_CHARACTERS = 1_000_000;
export const MAX_ITEMS = 10_000;
export const MAX_DEPTH = 32;
const EXCERPT_LENGTH = 40;

/** What the fields of a menu's items mean. */
export interface ItemFormat {
  /** How many picture fields follow the target. */
  readonly pictures: 0 | 1 | 3;
  /** Whether bars before a label put the item in a submenu. */
  readonly nested: boolean;
}

export interface ItemSource {
  /** For messages: the file or the parameter. */
  readonly name: string;
  readonly text: string;
  /** Any of these characters separates fields. */
  readonly delimiters: string;
}

/** An item with or without its closing brace, or the rest of a line outside any item. NUL and Ctrl-Z pad old files. */
const TOKEN = /\{([^{}]*)(\}?)|[^{\s\0\cZ][^{\n]*/g;

/** A line end and the spaces round it count as one space. */
function unwrap(body: string): string {
  const [first = '', ...rest] = body.split('\n');
  const last = rest.pop();
  if (last === undefined) return body;
  return [first.trimEnd(), ...rest.map((line) => line.trim()), last.trimStart()].filter(Boolean).join(' ');
}

/** As in the originals, an empty field is no field. */
function splitFields(body: string, delimiters: string): string[] {
  let text = unwrap(body);
  for (const delimiter of new Set(delimiters)) text = text.replaceAll(delimiter, '\n');
  return text.split('\n').filter(Boolean);
}

/** A top-level item of two fields is a label and an icon, in the menus that have icons. With no link it is disabled. */
function makeItem(text: string, fields: string[], inSubmenu: boolean, format: ItemFormat, origin: string): MenuItem {
  const values = fields.map((field) => field.trim()).filter(Boolean);
  const iconOnly = values.length === 1 && format.pictures > 0 && !inSubmenu;
  const [link = NONE, target = link === NONE && !inSubmenu ? NONE : '_self', ...pictures] = iconOnly
    ? [NONE, NONE, ...values]
    : values;
  return {
    text,
    link: link === NONE ? undefined : link,
    target,
    pictures: pictures.slice(0, format.pictures).map((picture) => (picture === NONE ? undefined : picture)),
    children: [],
    origin,
  };
}

class ItemReader {
  readonly #source: ItemSource;
  readonly #format: ItemFormat;
  readonly #complain: Complain;
  readonly #items: MenuItem[] = [];
  /** The last item of each level, from the top down. */
  readonly #path: MenuItem[] = [];

  constructor(source: ItemSource, format: ItemFormat, complain: Complain) {
    this.#source = source;
    this.#format = format;
    this.#complain = complain;
  }

  read(): MenuItem[] {
    if (this.#source.text.length > MAX_CHARACTERS) throw new LimitError(`more than ${MAX_CHARACTERS} characters`);
    const text = this.#source.text.replace(/\r\n?/g, '\n');
    let [line, position, count] = [1, 0, 0];
    for (const token of text.matchAll(TOKEN)) {
      for (; position < token.index; position++) if (text[position] === '\n') line++;
      if (++count > MAX_ITEMS) throw new LimitError(`more than ${MAX_ITEMS} items`, line);
      const mistake = this.#take(token, line);
      if (mistake) this.#complain(line, `"${token[0].slice(0, EXCERPT_LENGTH).split('\n')[0]?.trim()}" ${mistake}`);
    }
    return this.#items;
  }

  /** Gives what is wrong with the token, if anything. */
  #take([, body, closing]: RegExpMatchArray, line: number): string | undefined {
    if (body === undefined) return 'is not inside { and }';
    if (!closing) return 'has no closing }';
    const [label, ...fields] = splitFields(body, this.#source.delimiters);
    if (label === undefined) return 'has no label';

    const [prefix = '', bars = ''] = (this.#format.nested && /^\s*(\|+)/.exec(label)) || [];
    if (bars.length > MAX_DEPTH) throw new LimitError(`submenus more than ${MAX_DEPTH} deep`, line);
    const depth = Math.min(bars.length, this.#path.length);
    const item = makeItem(
      label.slice(prefix.length),
      fields,
      depth > 0,
      this.#format,
      `${this.#source.name}, line ${line}`,
    );
    (this.#path[depth - 1]?.children ?? this.#items).push(item);
    this.#path.length = depth;
    if (!isSeparator(item)) this.#path.push(item);
    return depth < bars.length ? 'has more | than the item before it allows' : undefined;
  }
}

/** Reads `{label,link,target,picture}` items. Whatever is readable is kept. */
export function parseItems(source: ItemSource, format: ItemFormat): Reading<MenuItem[]> {
  return readData(source.name, (complain) => new ItemReader(source, format, complain).read());
}
