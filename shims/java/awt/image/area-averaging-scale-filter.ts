import { IntArray } from '../../lang/arrays.ts';
import { convertPatch, type Patch } from '../../rebrew/paint/patch.ts';
import { ColorModel } from './color-model.ts';
import { Hint } from './image-consumer.ts';
import { ReplicateScaleFilter } from './replicate-scale-filter.ts';

const NEEDED_HINTS = Hint.TopDownLeftRight | Hint.CompleteScanLines;
/** Blue, green, red and alpha, in the order of their bytes in a pixel. */
const CHANNELS = 4;
const ALPHA = 3;
const { fround, min, round } = Math;

/**
 * Each pixel is the mean of the source that it covers, with colours weighted by their alpha. Lengths are counted in
 * units that divide both a source pixel and a scaled one. The sums are floats, whose rounding shows in the JDK's pixels.
 */
export class AreaAveragingScaleFilter extends ReplicateScaleFilter {
  /** Pixels that come out of order cannot be averaged, and are replicated. */
  private inOrder = true;
  /** For the scaled row that is being built. */
  private sums = new Float32Array();

  override setHints(hints: int): void {
    this.inOrder = (hints & NEEDED_HINTS) === NEEDED_HINTS;
    super.setHints(hints);
  }

  override setDimensions(width: int, height: int): void {
    super.setDimensions(width, height);
    this.sums = new Float32Array(CHANNELS * Math.max(this.destWidth, 0));
  }

  override _scale(patch: Patch): void {
    if (!this.inOrder) {
      super._scale(patch);
      return;
    }
    const line = new Int32Array(this.srcWidth);
    for (let row = 0; row < patch.height; row++) {
      convertPatch({ ...patch, y: 0, height: 1, offset: patch.offset + row * patch.scan }, line, 0, line.length);
      this.spreadRow(line, patch.y + row);
    }
  }

  private spreadRow(line: Int32Array, y: int): void {
    const { srcHeight, destHeight } = this;
    const end = min(y + 1, srcHeight) * destHeight;
    for (let at = y * destHeight; at < end; ) {
      const row = Math.floor(at / srcHeight);
      const rowEnd = (row + 1) * srcHeight;
      this.addRow(line, min(end, rowEnd) - at);
      at = min(end, rowEnd);
      if (at === rowEnd) this.sendRow(row);
    }
  }

  private addRow(line: Int32Array, depth: number): void {
    const { srcWidth, destWidth, sums } = this;
    for (let at = 0, source = 0, column = 0; column < destWidth; ) {
      const next = min((source + 1) * destWidth, (column + 1) * srcWidth);
      const area = fround((next - at) * depth);
      const pixel = line[source] as int;
      const solidity = fround((pixel >>> 24) / 255);
      for (let channel = 0; channel < CHANNELS; channel++) {
        const level = (pixel >> (8 * channel)) & 0xff;
        (sums[CHANNELS * column + channel] as number) += fround(
          area * (channel === ALPHA ? level : fround(level * solidity)),
        );
      }
      at = next;
      if (at === (source + 1) * destWidth) source++;
      if (at === (column + 1) * srcWidth) column++;
    }
  }

  private sendRow(y: int): void {
    const { destWidth, sums } = this;
    const area = fround(this.srcWidth * this.srcHeight);
    const line = new IntArray(destWidth);
    for (let column = 0; column < destWidth; column++) {
      const alphaSum = sums[CHANNELS * column + ALPHA] as number;
      const alpha = min(255, round(fround(alphaSum / area)));
      const weight = alpha === 0 || alpha === 255 ? area : fround(alphaSum / 255);
      let pixel = alpha << 24;
      for (let channel = 0; channel < ALPHA; channel++) {
        pixel |= min(255, round(fround((sums[CHANNELS * column + channel] as number) / weight))) << (8 * channel);
      }
      line[column] = pixel;
    }
    sums.fill(0);
    this._next.setPixels(0, y, destWidth, 1, ColorModel.getRGBdefault(), line, 0, destWidth);
  }
}
