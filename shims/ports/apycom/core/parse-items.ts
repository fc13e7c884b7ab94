import { isSeparator, type MenuItem, NONE } from './menu-item.ts';

export const MAX_CHARACTERS = 1_000_000;
export const MAX_ITEMS = 10_000;
export const MAX_DEPTH = 32;
/** After this many, further mistakes in one menu go unreported. */
const MAX_PROBLEMS = 20;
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

export interface ParsedItems {
  readonly items: MenuItem[];
  /** Mistakes that were read past, each with its line. */
  readonly problems: string[];
  /** The limit that the data is past. There are then no items. */
  readonly refusal?: string;
}

/** An item with or without its closing brace, or the rest of a line outside any item. NUL and Ctrl-Z pad old files. */
const TOKEN = /\{([^{}]*)(\}?)|[^{\s\0\cZ][^{\n]*/g;

/** As in the originals, an empty field is no field. A label that wraps in the source is one line. */
function splitFields(body: string, delimiters: string): string[] {
  const lines = body.split('\n');
  let joined = lines.length > 1 ? lines.map((line) => line.trim()).join(' ') : body;
  for (const delimiter of delimiters) joined = joined.replaceAll(delimiter, '\n');
  return joined.split('\n').filter(Boolean);
}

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
  readonly items: MenuItem[] = [];
  readonly problems: string[] = [];
  readonly #format: ItemFormat;
  readonly #delimiters: string;
  /** The last item of each level, from the top down. */
  readonly #path: MenuItem[] = [];
  #count = 0;

  constructor(format: ItemFormat, delimiters: string) {
    this.#format = format;
    this.#delimiters = delimiters;
  }

  /** Gives the limit that the token goes past, if it does. */
  read([token, body, closing]: RegExpMatchArray, origin: string): string | undefined {
    if (++this.#count > MAX_ITEMS) return `more than ${MAX_ITEMS} items`;
    const complain = (cause: string): undefined => {
      const excerpt = token.slice(0, EXCERPT_LENGTH).split('\n')[0]?.trim();
      if (this.problems.length < MAX_PROBLEMS) this.problems.push(`${origin}: "${excerpt}" ${cause}.`);
    };
    if (body === undefined) return complain('is not inside { and }');
    if (!closing) return complain('has no closing }');
    const [label, ...fields] = splitFields(body, this.#delimiters);
    if (label === undefined) return complain('has no label');

    const [prefix = '', bars = ''] = (this.#format.nested && /^\s*(\|+)/.exec(label)) || [];
    if (bars.length > MAX_DEPTH) return `submenus more than ${MAX_DEPTH} deep`;
    const depth = Math.min(bars.length, this.#path.length);
    if (depth < bars.length) complain('has more | than the item before it allows');
    const item = makeItem(label.slice(prefix.length), fields, depth > 0, this.#format, origin);
    (this.#path[depth - 1]?.children ?? this.items).push(item);
    this.#path.length = depth;
    if (!isSeparator(item)) this.#path.push(item);
    return undefined;
  }
}

/** Reads `{label,link,target,picture}` items. Whatever is readable is kept. */
export function parseItems({ name, text, delimiters }: ItemSource, format: ItemFormat): ParsedItems {
  const refuse = (origin: string, cause: string): ParsedItems => ({
    items: [],
    problems: [],
    refusal: `${origin}: the menu has ${cause}.`,
  });
  if (text.length > MAX_CHARACTERS) return refuse(name, `more than ${MAX_CHARACTERS} characters`);
  const source = text.replace(/\r\n?/g, '\n');
  const reader = new ItemReader(format, delimiters);
  let line = 1;
  let counted = 0;
  for (const token of source.matchAll(TOKEN)) {
    for (; counted < token.index; counted++) if (source[counted] === '\n') line++;
    const origin = `${name}, line ${line}`;
    const excess = reader.read(token, origin);
    if (excess) return refuse(origin, excess);
  }
  return { items: reader.items, problems: reader.problems };
}
