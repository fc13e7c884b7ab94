import { PNG } from 'pngjs';

/** A picture file of one colour. Pictures are told by their content, so it may go under any name. */
export function plainPicture(color, width = 20, height = 20) {
  const picture = new PNG({ width, height });
  for (let at = 0; at < picture.data.length; at += 4) picture.data.writeUInt32BE(color * 256 + 255, at);
  return PNG.sync.write(picture);
}
