import { type Bytes, readBytes } from './bytes.ts';

/** Reads ahead in a file that is walked in small steps. */
export class Window {
  readonly bytes: Bytes;
  readonly #readAhead: number;
  #start = 0;
  #held: Buffer = Buffer.alloc(0);

  constructor(bytes: Bytes, readAhead: number) {
    this.bytes = bytes;
    this.#readAhead = readAhead;
  }

  async at(offset: number, length: number): Promise<Buffer> {
    const end = Math.min(offset + length, this.bytes.size);
    if (offset < this.#start || end > this.#start + this.#held.length) {
      this.#held = await readBytes(this.bytes, offset, Math.max(length, this.#readAhead));
      this.#start = offset;
    }
    return this.#held.subarray(offset - this.#start, offset - this.#start + length);
  }

  /** Where a signature next occurs; the file's size if nowhere. */
  async find(signature: Buffer, from: number): Promise<number> {
    const step = this.#readAhead >> 1;
    for (let offset = from; offset < this.bytes.size; offset += step) {
      const found = (await this.at(offset, step + signature.length)).indexOf(signature);
      if (found >= 0) return offset + found;
    }
    return this.bytes.size;
  }
}
