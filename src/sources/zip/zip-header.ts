// The fields that a zip's local and central headers share (APPNOTE 4.3.7, 4.3.12 and 4.5.3).
import { isUtf8 } from 'node:buffer';
import { type Name, nameFromText } from '../names.ts';
import type { ZipEntry } from './zip-entry.ts';

/** Offsets from the flags on. */
const SHARED = { flags: 0, method: 2, time: 4, date: 6, sum: 8, compressedSize: 12, size: 16 } as const;
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 } as const;
const EXTRA_HEADER_BYTES = 4;
/** A version and the sum of the plain name come before the name in UTF-8. */
const UNICODE_PATH_OFFSET = 5;
const IN_ZIP64 = 0xffff_ffff;
const WIDE_BYTES = 8;
const DOS_EPOCH = 1980;
/** The letters of code pages 437 and 850 from 0x80 on, where the two agree. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ';
const FIRST_DOS_LETTER = 0x80;
const DOS_SHARP_S = '\xe1';

export interface HeaderParts {
  readonly shared: Buffer;
  readonly name: Buffer;
  readonly extra: Buffer;
  readonly offset: number;
  /** Whether DOS or Windows wrote it, whose names are in the console's code page. */
  readonly isFromDos: boolean;
}

function extraField(extra: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + EXTRA_HEADER_BYTES <= extra.length; ) {
    const end = at + EXTRA_HEADER_BYTES + extra.readUInt16LE(at + 2);
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + EXTRA_HEADER_BYTES, end);
    at = end;
  }
  return undefined;
}

function nameIn({ name, extra, isFromDos }: HeaderParts): Name {
  const stated = extraField(extra, EXTRA.unicodePath)?.subarray(UNICODE_PATH_OFFSET) ?? name;
  const bytes = stated.toString('latin1');
  if (!isFromDos || isUtf8(stated)) return bytes;
  return bytes.replace(/[\x80-\xff]/g, (byte) =>
    nameFromText(byte === DOS_SHARP_S ? 'ß' : (DOS_LETTERS[byte.charCodeAt(0) - FIRST_DOS_LETTER] ?? byte)),
  );
}

/** A zip's times have no zone, so they are taken as UTC and replicas agree on them. */
function dosDate(date: number, time: number): Date {
  const day = [DOS_EPOCH + (date >> 9), ((date >> 5) & 0xf) - 1, date & 0x1f] as const;
  return new Date(Date.UTC(...day, time >> 11, (time >> 5) & 0x3f, (time & 0x1f) * 2));
}

export function entryFrom(parts: HeaderParts): ZipEntry {
  const { shared } = parts;
  const wide = extraField(parts.extra, EXTRA.zip64);
  let used = 0;
  // The ZIP64 field holds only the numbers that did not fit, in this order.
  const widen = (value: number): number => {
    if (value !== IN_ZIP64 || !wide || used + WIDE_BYTES > wide.length) return value;
    used += WIDE_BYTES;
    return Number(wide.readBigUInt64LE(used - WIDE_BYTES));
  };
  return {
    size: widen(shared.readUInt32LE(SHARED.size)),
    compressedSize: widen(shared.readUInt32LE(SHARED.compressedSize)),
    offset: widen(parts.offset),
    path: nameIn(parts).replaceAll('\\', '/'),
    flags: shared.readUInt16LE(SHARED.flags),
    method: shared.readUInt16LE(SHARED.method),
    modified: dosDate(shared.readUInt16LE(SHARED.date), shared.readUInt16LE(SHARED.time)),
    sum: shared.readUInt32LE(SHARED.sum),
  };
}
