import { mix } from '../../../graphics/color.ts';
import type { Font, Size } from '../../../graphics/types.ts';
import type { Stage } from '../core/look.ts';
import { isSeparator, labelOf } from '../core/menu-item.ts';
import type { Scenery } from './fading-look.ts';

const DEFAULT_WORDS = 10;
const MAX_WORDS = 500;
const DEFAULT_LARGEST = 30;
const SMALLEST_FONT = 8;
const LARGEST_FONT = 200;
/** Each size is a font to fetch. Larger words seem nearer, and so move faster. */
const SIZES = 4;
const DEFAULT_BRIGHTNESS = 3;
const MAX_BRIGHTNESS = 6;
/** How far the brightest words go from the background's colour to the labels'. */
const STRONGEST_TINT = 0.6;
/** In pixels a step. */
const SLOWEST = 0.3;
const SPEED_RANGE = 1.2;

type Heading = readonly [dx: number, dy: number];
type Headings = readonly [Heading, ...Heading[]];

const RIGHT: Heading = [1, 0];
const LEFT: Heading = [-1, 0];
const DOWN: Heading = [0, 1];
const UP: Heading = [0, -1];

/** By `fadeType`: the ways that the words go, in turn. */
const FLOWS: readonly [Headings, ...Headings[]] = [
  [LEFT, RIGHT, UP, DOWN],
  [LEFT, RIGHT],
  [UP, DOWN],
  [RIGHT],
  [LEFT],
  [DOWN],
  [UP],
];

interface Word {
  readonly text: string;
  readonly font: Font;
  readonly heading: Heading;
  readonly speed: number;
  /** Where it is, in shares of the way across and down. At 0 and at 1 it is just out of sight. */
  x: number;
  y: number;
}

function vocabularyOf({ parameters, items }: Stage): string[] {
  const labels = items.filter((item) => !isSeparator(item)).flatMap((item) => labelOf(item).split(' '));
  return (parameters.text('backWords')?.split(',') ?? labels).map((word) => word.trim()).filter(Boolean);
}

function loadFonts({ context, parameters, font }: Stage): Promise<Font[]> {
  const largest = parameters.integer('maxbfsize', DEFAULT_LARGEST, 1, LARGEST_FONT);
  const smallest = Math.min(SMALLEST_FONT, largest);
  const sizeOf = (rank: number): number => Math.round(smallest + ((largest - smallest) * (rank + 1)) / SIZES);
  return Promise.all(
    Array.from({ length: SIZES }, (_, rank) => context.fonts.load(font.name, font.style, sizeOf(rank))),
  );
}

/** The room that a word crosses, from out of sight to out of sight. */
function courseOf({ text, font }: Word, { width, height }: Size): Size {
  return { width: width + font.stringWidth(text), height: height + font.height };
}

/** The floating background of apMagicMenu. */
export async function driftingWords(stage: Stage): Promise<Scenery> {
  const { context, parameters, palette } = stage;
  const vocabulary = vocabularyOf(stage);
  const fonts = await loadFonts(stage);
  const flow = parameters.choice('fadeType', FLOWS);
  const brightness = parameters.integer('brightness', DEFAULT_BRIGHTNESS, 1, MAX_BRIGHTNESS);
  const color = mix(palette.back, palette.text, (STRONGEST_TINT * brightness) / MAX_BRIGHTNESS);

  function makeWord(heading: Heading): Word {
    const nearness = context.random();
    return {
      text: vocabulary[Math.floor(context.random() * vocabulary.length)] ?? '',
      font: fonts[Math.floor(nearness * SIZES)] ?? stage.font,
      heading,
      speed: SLOWEST + SPEED_RANGE * nearness,
      x: context.random(),
      y: context.random(),
    };
  }

  /** A word that has drifted out is followed by another from the opposite edge. */
  function move(word: Word, size: Size): Word {
    const { width, height } = courseOf(word, size);
    const [dx, dy] = word.heading;
    word.x += (dx * word.speed) / width;
    word.y += (dy * word.speed) / height;
    if (Math.min(word.x, word.y) >= 0 && Math.max(word.x, word.y) <= 1) return word;
    return { ...makeWord(word.heading), ...(dx ? { x: Number(dx < 0) } : { y: Number(dy < 0) }) };
  }

  const length = parameters.integer('maxWords', DEFAULT_WORDS, 0, MAX_WORDS);
  let words = Array.from({ length }, (_, index) => makeWord(flow[index % flow.length] ?? flow[0]));
  return {
    step(scene): void {
      words = words.map((word) => move(word, scene));
    },
    paint(graphics, scene): void {
      graphics.color = color;
      for (const word of words) {
        const { width, height } = courseOf(word, scene);
        const left = scene.width - Math.round((1 - word.x) * width);
        graphics.font = word.font;
        graphics.drawString(word.text, left, Math.round(word.y * height) - word.font.descent);
      }
    },
  };
}
