// The shapes that a highlight takes as it comes and goes. The manual gives each only a name; these are our readings.

/** Part of a button, in shares of its width and height. */
export type Patch = readonly [left: number, top: number, right: number, bottom: number];

/** What is lit when a highlight has `share` of its full extent, from 0 to 1. */
export type Shape = (share: number) => Patch[];

const WAVES = 6;

const turned =
  (shape: Shape): Shape =>
  (share) =>
    shape(share).map(([left, top, right, bottom]) => [top, left, bottom, right]);

const mirrored =
  (shape: Shape): Shape =>
  (share) =>
    shape(share).map(([left, top, right, bottom]) => [1 - right, top, 1 - left, bottom]);

const whole: Shape = () => [[0, 0, 1, 1]];
const atLeft: Shape = (share) => [[0, 0, share, 1]];
const atRight = mirrored(atLeft);
const atSides: Shape = (share) => [...atLeft(share / 2), ...atRight(share / 2)];
const atTopAndBottom = turned(atSides);
const frame: Shape = (share) => [...atSides(share), ...atTopAndBottom(share)];
const middleColumn: Shape = (share) => [[(1 - share) / 2, 0, (1 + share) / 2, 1]];
const middleRow = turned(middleColumn);
const middle: Shape = (share) => [[(1 - share) / 2, (1 - share) / 2, (1 + share) / 2, (1 + share) / 2]];
const opposedHalves: Shape = (share) => [
  [0, 0, share, 0.5],
  [1 - share, 0.5, 1, 1],
];
const halvesAtLeft: Shape = (share) => [
  [0, 0, share / 2, 1],
  [0.5, 0, 0.5 + share / 2, 1],
];
const wavesAtLeft: Shape = (share) =>
  Array.from({ length: WAVES }, (_, wave) => [wave / WAVES, 0, (wave + share) / WAVES, 1]);

/** A highlight at one moment: its shape, and how much of its colour it has. */
export interface Glow {
  readonly patches: readonly Patch[];
  readonly opacity: number;
}

/** `level` runs from 0 to 1. */
export type Fade = (level: number) => Glow;

const solid =
  (shape: Shape): Fade =>
  (level) => ({ patches: shape(level), opacity: 1 });

const paling =
  (shape: Shape): Fade =>
  (level) => ({ patches: shape(level), opacity: level });

const reversed =
  (fade: Fade): Fade =>
  (level) =>
    fade(1 - level);

export const SIMPLE_FADE = paling(whole);

/** By the `fadeType` of apMenu and apMenu2. The level is how much of the highlight is left. */
export const FADES: readonly [Fade, ...Fade[]] = [
  SIMPLE_FADE,
  ...[
    atSides,
    atTopAndBottom,
    opposedHalves,
    mirrored(turned(opposedHalves)),
    middle,
    atLeft,
    atRight,
    middleRow,
    middleColumn,
    turned(wavesAtLeft),
    mirrored(wavesAtLeft),
    wavesAtLeft,
  ].map(solid),
];

/** By the `fadeType` of apPulseMenu. The level is how far a beat has got: eight kinds spread, then five shrink. */
export const PULSES: readonly [Fade, ...Fade[]] = [
  (level) => SIMPLE_FADE(Math.abs(1 - 2 * level)),
  ...[middleColumn, atSides, middleRow, frame, atLeft, atRight, opposedHalves, halvesAtLeft].map(solid),
  ...[middleColumn, middleRow, atLeft, atRight, middle].map((shape) => reversed(paling(shape))),
];
