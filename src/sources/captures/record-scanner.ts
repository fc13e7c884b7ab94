import type { Damage, Piece, Place } from '../bytes/pieces.ts';
import { STATUS_LINE_BYTES, statusIn } from './http-message.ts';
import { type Extent, offsetOf, type RecordFile } from './record-file.ts';
import type { RecordHead } from './record-format.ts';

const CARRIAGE_RETURN = 0x0d;
const LINE_FEED = 0x0a;
/** A stated length that is too great swallows the start of the next head, which is looked for this far back. */
const LOOK_BACK_BYTES = 1024;
/** Kept of a piece in which no head was found, as one may start at its very end. */
const OVERLAP_BYTES = 8;
const NOTHING: Buffer = Buffer.alloc(0);

export interface ScannedRecord extends Extent {
  readonly head: RecordHead;
  /** Of the block's HTTP header, if it has one. */
  readonly status: number | undefined;
  length: number;
  isDamaged: boolean;
}

export interface ScanListener {
  record(record: ScannedRecord): void;
  damage(damage: Damage): void;
}

/** Finds the records in a file's pieces. After damage it goes on at the next thing that is a record. */
export class RecordScanner {
  readonly #file: RecordFile;
  readonly #listener: ScanListener;
  /** The end of the last piece, where it was too short to tell, and its place. */
  #carried = NOTHING;
  #carriedPlace: Place = { start: 0, skip: 0 };
  /** Held back until the next record starts, since damage before that may be its own. */
  #last: ScannedRecord | undefined;
  #blockLeft = 0;
  /** While searching, what is no record is no news. */
  #isSearching = false;

  constructor(file: RecordFile, listener: ScanListener) {
    this.#file = file;
    this.#listener = listener;
  }

  push(piece: Piece): void {
    const carried = this.#carried;
    const carriedPlace = this.#carriedPlace;
    const data = carried.length > 0 ? Buffer.concat([carried, piece.data]) : piece.data;
    const placeOf = (at: number): Place =>
      at < carried.length
        ? { start: carriedPlace.start, skip: carriedPlace.skip + at }
        : { start: piece.start, skip: piece.skip + at - carried.length };
    const stop = this.#scan(data, placeOf);
    this.#carried = data.subarray(stop);
    this.#carriedPlace = placeOf(stop);
  }

  /** The compressed data is damaged, so the next piece does not follow on from the last. */
  interrupt(damage: Damage): void {
    const last = this.#last;
    // A bad sum casts doubt on a record that is complete, unless its member holds others, any of which may be at fault.
    const isDoubtful = last?.start === damage.offset && last.skip === 0 && !/cut short/.test(damage.cause);
    if (last && (this.#blockLeft > 0 || isDoubtful)) last.isDamaged = true;
    this.#release();
    this.#listener.damage(damage);
    this.#carried = NOTHING;
    this.#blockLeft = 0;
    this.#isSearching = true;
  }

  end(): void {
    const cause = `this record is cut short by the file's end, at ${this.#file.bytes.size}`;
    const isInHead = this.#carried.length > 0 && !this.#isSearching;
    const place = this.#blockLeft > 0 ? this.#last : isInHead ? this.#carriedPlace : undefined;
    if (place) this.interrupt({ offset: offsetOf(this.#file, place), cause });
    this.#release();
  }

  #release(): void {
    if (this.#last) this.#listener.record(this.#last);
    this.#last = undefined;
  }

  /** Returns how much of the data is done with. */
  #scan(data: Buffer, placeOf: (at: number) => Place): number {
    const { format } = this.#file;
    for (let at = 0; ; ) {
      const blockStart = at;
      const blockEnd = Math.min(at + this.#blockLeft, data.length);
      this.#blockLeft -= blockEnd - at;
      for (at = blockEnd; data[at] === CARRIAGE_RETURN || data[at] === LINE_FEED; ) at++;
      if (at === data.length) return at;
      const head = format.readHead(data, at);
      if (head === 'incomplete') return at;
      if (head === 'invalid') {
        const next = this.#isSearching
          ? format.findHead(data, at + 1)
          : this.#recover(data, blockStart, blockEnd, placeOf(at));
        if (next < 0) return Math.max(at + 1, data.length - OVERLAP_BYTES);
        at = next;
      } else {
        const statusEnd = at + head.size + Math.min(head.length ?? 0, STATUS_LINE_BYTES);
        if (statusEnd > data.length) return at;
        this.#begin(head, placeOf(at), head.kind === 'other' ? undefined : statusIn(data, at + head.size, statusEnd));
        at += head.size;
      }
    }
  }

  #begin(head: RecordHead, { start, skip }: Place, status: number | undefined): void {
    this.#release();
    this.#blockLeft = head.length ?? 0;
    this.#isSearching = head.length === undefined;
    this.#last = { head, start, skip, status, length: head.size + this.#blockLeft, isDamaged: false };
  }

  /** A record should have followed the block. Returns where to go on. */
  #recover(data: Buffer, blockStart: number, blockEnd: number, place: Place): number {
    const { format } = this.#file;
    this.#listener.damage({ offset: offsetOf(this.#file, place), cause: `no ${format.name} record starts here` });
    this.#isSearching = true;
    let at = format.findHead(data, Math.max(blockStart, blockEnd - LOOK_BACK_BYTES));
    while (at >= 0 && at < blockEnd && format.readHead(data, at) === 'invalid') at = format.findHead(data, at + 1);
    if (this.#last && at >= 0 && at < blockEnd) this.#last.length -= blockEnd - at;
    return at;
  }
}
