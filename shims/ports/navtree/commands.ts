/** Reads a command's value, or gives undefined where it is not what is `expected`. */
export interface Format<Value> {
  readonly expected: string;
  parse(text: string, line: number): Value | undefined;
}

/** A picture's address, and the line that gives it. */
export interface PictureReference {
  readonly address: string;
  readonly line: number;
}

const text: Format<string> = { expected: 'text', parse: (value) => value };

const picture: Format<PictureReference> = {
  expected: 'the address of a picture',
  parse: (address, line) => (address ? { address, line } : undefined),
};

const color: Format<number> = {
  expected: 'red,green,blue from 0 to 255',
  parse(value): number | undefined {
    const channels = /^(\d+)[\s,]+(\d+)[\s,]+(\d+)$/.exec(value)?.slice(1).map(Number);
    const [red = 0, green = 0, blue = 0] = channels ?? [];
    return channels?.every((channel) => channel <= 255) ? (red << 16) | (green << 8) | blue : undefined;
  },
};

function integer(least: number, most: number): Format<number> {
  return {
    expected: `a whole number from ${least} to ${most}`,
    parse: (value) =>
      /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most ? Number(value) : undefined,
  };
}

function oneOf<Value>(words: Readonly<Record<string, Value>>): Format<Value> {
  const values = new Map(Object.entries(words));
  return { expected: [...values.keys()].join(' or '), parse: (value) => values.get(value.toLowerCase()) };
}

const flag = oneOf({ true: true, false: false });

/** In a node they override what the top level says. */
const INHERITED = {
  target: text,
  underline: flag,
  revealurl: flag,
  openimage: picture,
  closedimage: picture,
  leafimage: picture,
};

export const NODE_COMMANDS = {
  ...INHERITED,
  name: text,
  // The manual's table puts `tag` at the top level, but all its text has it in nodes.
  tag: text,
  url: text,
  micro: text,
  image: picture,
  raiseimage: picture,
  selectimage: picture,
};

export const TREE_COMMANDS = {
  ...INHERITED,
  microtime: integer(0, 3_600_000),
  xsize: integer(1, 100_000),
  ysize: integer(1, 100_000),
  xscale: integer(0, 1000),
  yscale: integer(1, 1000),
  background: color,
  text: color,
  highlight: color,
  raise: color,
  scroll: flag,
  showlines: flag,
  autoclose: flag,
  fontname: text,
  fontstyle: oneOf({ plain: 0, bold: 1, italic: 2 }),
  fontsize: integer(1, 200),
  backgroundimage: picture,
  scalebackground: flag,
};

export const TREE_DEFAULTS = {
  target: '_top',
  microtime: 900,
  xsize: 200,
  ysize: 400,
  xscale: 23,
  yscale: 23,
  background: 0xffffff,
  text: 0x000000,
  highlight: 0x000078,
  fontname: 'SansSerif',
  fontstyle: 0,
  fontsize: 12,
};

type ValuesOf<Commands> = { [Name in keyof Commands]?: Commands[Name] extends Format<infer Value> ? Value : never };

export type NodeOptions = ValuesOf<typeof NODE_COMMANDS>;
export type TreeOptions = ValuesOf<typeof TREE_COMMANDS> & typeof TREE_DEFAULTS;
