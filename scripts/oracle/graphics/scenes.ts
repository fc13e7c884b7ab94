import type { Scene, Step } from './perform.ts';

export const SIDE = 64;
const INT_MAX = 2 ** 31 - 1;

/** Gives a whole number from `low` to `high`. */
type Dice = (low: number, high: number) => number;
type Maker = (roll: Dice) => Step[];

function dice(seed: number): Dice {
  let state = seed;
  return (low, high) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
    const share = (Math.imul(mixed ^ (mixed >>> 12), 0x297a2d39) >>> 0) / 2 ** 32;
    return low + Math.floor(share * (high - low + 1));
  };
}

const several = (count: number, make: () => number): number[] => Array.from({ length: count }, make);
const color = (roll: Dice): number => roll(0, 0xffffff);
const inside = (roll: Dice): number => roll(0, SIDE - 1);
const around = (roll: Dice): number => roll(-SIDE / 2, SIDE * 1.5);
const far = (roll: Dice): number => roll(-2000, 2000);
const huge = (roll: Dice): number => (roll(0, 1) ? around(roll) : roll(-INT_MAX, INT_MAX) >> roll(0, 16));
const size = (roll: Dice): number => (roll(0, 3) ? roll(0, SIDE - 12) : roll(-3, 6));
const box = (roll: Dice): number[] => [roll(-8, 24), roll(-8, 24), size(roll), size(roll)];
const angle = (roll: Dice): number => (roll(0, 2) ? roll(-400, 400) : roll(-8, 8) * 45);

/** A box of hundreds of pixels whose oval passes through the square. */
function largeBox(roll: Dice): number[] {
  const [width, height, turn] = [roll(60, 900), roll(60, 900), roll(0, 6283) / 1000];
  const corner = (length: number, share: number): number => Math.round((SIDE - length * (1 + share)) / 2);
  return [corner(width, Math.cos(turn)), corner(height, Math.sin(turn)), width, height];
}

function polygon(call: string, coordinate: (roll: Dice) => number): Maker {
  return (roll) => [[call, ...several(roll(1, 7) * 2, () => coordinate(roll))]];
}

function image(roll: Dice, alphaBits: number): Step {
  return ['image', roll(1, 40), roll(1, 40), alphaBits, roll(0, 9999)];
}

function picture(alphaBits: number): Maker {
  return (roll) => [
    image(roll, alphaBits),
    ['drawImage', roll(-20, 50), roll(-20, 50), ...several(roll(0, 1), () => color(roll))],
  ];
}

function scaled(roll: Dice): Step[] {
  const source = image(roll, roll(0, 1));
  return [source, ['drawImagePart', 0, 0, source[1] as number, source[2] as number, ...box(roll)]];
}

function flippedPart(roll: Dice): Step[] {
  const from = [roll(-4, 30), roll(-4, 30), roll(-30, 30), roll(-30, 30)];
  const to = [inside(roll), inside(roll), roll(-60, 60), roll(-60, 60)];
  return [image(roll, roll(0, 1)), ['drawImagePart', ...from, ...to, ...several(roll(0, 1), () => color(roll))]];
}

/** Letters one by one, since the bundled shapes and the reference widths come from two versions of a font. */
function text(first: number, last: number, smallest: number, largest: number): Maker {
  return (roll) => [
    ['font', roll(0, 2), roll(0, 3), roll(smallest, largest)],
    ...several(4, () => roll(first, last)).map((code): Step => ['drawString', inside(roll) - 8, roll(8, SIDE), code]),
  ];
}

const SHAPES: Record<string, Maker> = {
  drawLine: (roll) => [['drawLine', ...several(4, () => around(roll))]],
  'drawLine, far ends': (roll) => [['drawLine', far(roll), far(roll), inside(roll), inside(roll)]],
  'drawLine, huge': (roll) => [['drawLine', ...several(4, () => huge(roll))]],
  drawRect: (roll) => [['drawRect', ...box(roll)]],
  fillRect: (roll) => [['fillRect', ...box(roll)]],
  'drawRect, huge': (roll) => [['drawRect', ...several(4, () => huge(roll))]],
  'fillRect, huge': (roll) => [['fillRect', ...several(4, () => huge(roll))]],
  draw3DRect: (roll) => [['draw3DRect', ...box(roll), roll(0, 1)]],
  fill3DRect: (roll) => [['fill3DRect', ...box(roll), roll(0, 1)]],
  drawOval: (roll) => [['drawOval', ...box(roll)]],
  fillOval: (roll) => [['fillOval', ...box(roll)]],
  'drawOval, large': (roll) => [['drawOval', ...largeBox(roll)]],
  'fillOval, large': (roll) => [['fillOval', ...largeBox(roll)]],
  drawArc: (roll) => [['drawArc', ...box(roll), angle(roll), angle(roll)]],
  fillArc: (roll) => [['fillArc', ...box(roll), angle(roll), angle(roll)]],
  drawRoundRect: (roll) => [['drawRoundRect', ...box(roll), size(roll), size(roll)]],
  fillRoundRect: (roll) => [['fillRoundRect', ...box(roll), size(roll), size(roll)]],
  drawPolyline: polygon('drawPolyline', around),
  drawPolygon: polygon('drawPolygon', around),
  fillPolygon: polygon('fillPolygon', around),
  'fillPolygon, far corners': polygon('fillPolygon', far),
  'fillPolygon, huge': polygon('fillPolygon', huge),
  'drawString, ASCII': text(0x20, 0x7e, 6, 36),
  'drawString, Latin-1': text(0xa0, 0xff, 6, 36),
  'drawString, Cyrillic': text(0x400, 0x45f, 9, 18),
  'drawString, from outlines': text(0x20, 0x7e, 49, 71),
  copyArea: (roll) => [['copyArea', ...box(roll), roll(-20, 20), roll(-20, 20)]],
  'drawImage, opaque': picture(0),
  'drawImage, cut out': picture(1),
  'drawImage, translucent': picture(8),
  'drawImage, scaled': scaled,
  'drawImage, flipped part': flippedPart,
};

function colors(roll: Dice): Step[] {
  const channel = (): number => (roll(0, 1) ? roll(0, 255) : roll(0, 4));
  const start: Step = ['color', (channel() << 16) | (channel() << 8) | channel()];
  const changes: Step[] = [
    ['brighter'],
    ['darker'],
    ['hsb', roll(-2000, 2000), roll(0, 1000), roll(0, 1000)],
    ['rgbToHsb', ...several(3, channel)],
  ];
  return changes.flatMap((change, x): Step[] => [start, change, ['fillRect', x, 0, 1, 1]]);
}

/** Draws on a backdrop, in any colour, half the time through a clip and from another origin. */
function staged(make: Maker, xor: boolean): Maker {
  return (roll) => {
    const steps: Step[] = [
      ['image', SIDE, SIDE - 8, 0, roll(0, 9999)],
      ['drawImage', 0, 0],
      ['color', color(roll)],
    ];
    if (roll(0, 1)) steps.push(['clipRect', roll(-4, 20), roll(-4, 20), roll(20, SIDE), roll(20, SIDE)]);
    if (roll(0, 1)) steps.push(['translate', roll(-9, 9), roll(-9, 9)]);
    if (xor) steps.push(['setXORMode', color(roll)]);
    return [...steps, ...make(roll)];
  };
}

const MAKERS = new Map<string, Maker>([
  ['Color', colors],
  ...Object.entries(SHAPES).flatMap(([kind, make]): [string, Maker][] => [
    [kind, staged(make, false)],
    [`${kind} in XOR mode`, staged(make, true)],
  ]),
]);

export const KINDS = [...MAKERS.keys()];

/** The same seed always gives the same scenes. */
export function scenesOf(kind: string, count: number, seed: number): Scene[] {
  const roll = dice(seed);
  return Array.from({ length: count }, () => (MAKERS.get(kind) as Maker)(roll));
}
