// Colours are 0xRRGGBB. The sums are those of java.awt.Color, whose HSB values are 32-bit floats.

const { fround, max, min } = Math;
const SHADE = 0.7;
/** The least value that grows when divided by SHADE. */
const FAINTEST = 3;

function mapChannels(color: number, change: (channel: number, shift: number) => number): number {
  return (change((color >> 16) & 255, 16) << 16) | (change((color >> 8) & 255, 8) << 8) | change(color & 255, 0);
}

export function brighter(color: number): number {
  if ((color & 0xffffff) === 0) return FAINTEST * 0x010101;
  return mapChannels(color, (channel) => channel && min(255, max(channel, FAINTEST) / SHADE));
}

export function darker(color: number): number {
  return mapChannels(color, (channel) => channel * SHADE);
}

/** The colour `share` of the way from `a` (0) to `b` (1). */
export function mix(a: number, b: number, share: number): number {
  return mapChannels(a, (channel, shift) => Math.round(channel + (((b >> shift) & 255) - channel) * share));
}

/** Hue counts in turns, and only its fraction matters; the others run from 0 to 1. */
export function hsbToRgb(hue: number, saturation: number, brightness: number): number {
  const sixths = fround(fround(hue - Math.floor(hue)) * 6);
  const sector = sixths | 0;
  const within = sixths - sector;
  const level = (loss: number): number =>
    fround(fround(fround(brightness * fround(1 - fround(saturation * loss))) * 255) + 0.5);
  const losses = [0, within, 1, 1, fround(1 - within), 0];
  const channel = (lag: number): number => level(losses[(sector + lag) % 6] as number);
  return ((channel(0) << 16) | (channel(4) << 8) | channel(2)) & 0xffffff;
}

export function rgbToHsb(color: number): [hue: number, saturation: number, brightness: number] {
  const [red, green, blue] = [(color >> 16) & 255, (color >> 8) & 255, color & 255];
  const top = max(red, green, blue);
  const spread = top - min(red, green, blue);
  const brightness = fround(top / 255);
  if (spread === 0) return [0, 0, brightness];
  const gap = (channel: number): number => fround((top - channel) / spread);
  const [start, ahead, behind] = top === red ? [0, green, blue] : top === green ? [2, blue, red] : [4, red, green];
  const hue = fround(fround(fround(start + gap(behind)) - gap(ahead)) / 6);
  return [hue < 0 ? fround(hue + 1) : hue, fround(spread / top), brightness];
}
