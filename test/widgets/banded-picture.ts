import { PNG } from 'pngjs';

/** A PNG of upright bands, one for each colour, each `width` by `height`. */
export function bandedPicture(width, height, ...colors) {
  const png = new PNG({ width: width * colors.length, height });
  for (let at = 0; at < png.width * height; at++) {
    png.data.writeUInt32BE(colors[Math.floor((at % png.width) / width)] * 0x100 + 0xff, at * 4);
  }
  return PNG.sync.write(png);
}
