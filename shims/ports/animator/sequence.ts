import { DEFAULT_PATTERN, expandPattern, FRAME_LIMIT, frameIndices } from '../../embedding/animator-frames.ts';
import type { Point } from '../../graphics/types.ts';

/** What the original did. The 100 in its manual is only an example. */
const DEFAULT_PAUSE = 3900;
/** A pause of 0 made the original spin. */
const SHORTEST_PAUSE = 10;

export interface Step {
  /** File names, not yet resolved. */
  readonly picture: string;
  readonly sound: string | undefined;
  readonly position: Point;
  readonly pause: number;
}

/** What the tag says about playing. */
export interface Sequence {
  /** Undefined where there are more than FRAME_LIMIT. */
  readonly steps: readonly Step[] | undefined;
  readonly repeat: boolean;
  readonly backgroundColor: number | undefined;
  /** A sentence for each value that could not be read, and so counted as absent. */
  readonly mistakes: readonly string[];
}

type GetParameter = (name: string) => string | undefined;

interface Format<Value> {
  readonly expected: string;
  parse(text: string): Value | undefined;
}

const INTEGER: Format<number> = {
  expected: 'a whole number',
  parse: (text) => (/^[-+]?\d{1,9}$/.test(text) ? Number(text) : undefined),
};

const POSITION: Format<Point> = {
  expected: 'a position such as 10@20',
  parse(text) {
    const parts = text.split('@').map((part) => INTEGER.parse(part.trim()));
    const [x, y] = parts;
    return x === undefined || y === undefined || parts.length > 2 ? undefined : { x, y };
  },
};

const COLOR: Format<number> = {
  expected: 'a colour such as #336699',
  parse(text) {
    const [, hexadecimal, octal, decimal] = /^(?:(?:#|0x)([\da-f]{1,8})|(0[0-7]*)|([1-9]\d*))$/i.exec(text) ?? [];
    const digits = hexadecimal ?? octal ?? decimal;
    return digits === undefined ? undefined : Number.parseInt(digits, hexadecimal ? 16 : octal ? 8 : 10) & 0xffffff;
  },
};

class TagReader {
  readonly mistakes: string[] = [];
  readonly #get: GetParameter;

  constructor(get: GetParameter) {
    this.#get = get;
  }

  text(name: string): string {
    return this.#get(name)?.trim() ?? '';
  }

  /** One more entry than the limit allows is read, and no more. */
  entries(name: string): string[] {
    return this.text(name)
      .split('|', FRAME_LIMIT + 1)
      .map((entry) => entry.trim());
  }

  value<Value>(name: string, format: Format<Value>): Value | undefined {
    return this.#parse(`The parameter ${name}`, this.text(name), format);
  }

  /** Entries past `count` are ignored, mistaken or not. */
  values<Value>(name: string, format: Format<Value>, count: number): (Value | undefined)[] {
    return this.entries(name)
      .slice(0, count)
      .map((entry, place) => this.#parse(`Entry ${place + 1} of the parameter ${name}`, entry, format));
  }

  #parse<Value>(subject: string, text: string, { parse, expected }: Format<Value>): Value | undefined {
    if (!text) return undefined;
    const value = parse(text);
    if (value === undefined) this.mistakes.push(`${subject} is "${text}", not ${expected}.`);
    return value;
  }
}

function readSteps(tag: TagReader): Step[] | undefined {
  const listed = tag.text('images') ? tag.entries('images') : [];
  const indices = frameIndices(tag.value('startimage', INTEGER), tag.value('endimage', INTEGER), listed);
  if (indices.length > FRAME_LIMIT) return undefined;
  const pattern = tag.text('namepattern') || DEFAULT_PATTERN;
  const usualPause = tag.value('pause', INTEGER) ?? DEFAULT_PAUSE;
  const pauses = tag.values('pauses', INTEGER, indices.length);
  const positions = tag.values('positions', POSITION, indices.length);
  const sounds = tag.entries('sounds');
  let position: Point = { x: 0, y: 0 };
  return indices.flatMap((index, place) => {
    position = positions[place] ?? position;
    if (!index) return [];
    const pause = Math.max(SHORTEST_PAUSE, pauses[place] ?? usualPause);
    return { picture: expandPattern(pattern, index), sound: sounds[place] || undefined, position, pause };
  });
}

export function readSequence(getParameter: GetParameter): Sequence {
  const tag = new TagReader(getParameter);
  return {
    steps: readSteps(tag),
    repeat: getParameter('repeat') === undefined || /^(?:yes|true)$/i.test(tag.text('repeat')),
    backgroundColor: tag.value('backgroundcolor', COLOR),
    mistakes: tag.mistakes,
  };
}
