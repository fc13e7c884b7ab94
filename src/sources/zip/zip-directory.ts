// The list of files at a zip's end (APPNOTE 4.3.12 to 4.3.16).
import { RebrewError } from '../../errors.ts';
import { type Bytes, damaged, readBytes } from '../bytes/bytes.ts';
import { refuseBomb } from '../bytes/inflate.ts';
import { Window } from '../bytes/window.ts';
import type { OpeningOptions } from '../opening.ts';
import { LOCAL_SIGNATURE, obstacleTo, type ZipEntry } from './zip-entry.ts';
import { entryFrom } from './zip-header.ts';
import { salvage } from './zip-salvage.ts';

const END = { signature: 'PK\x05\x06', directorySize: 12, directoryOffset: 16, size: 22 } as const;
const LOCATOR = { signature: 'PK\x06\x07', end64Offset: 8, size: 20 } as const;
const END64 = { signature: 'PK\x06\x06', directorySize: 40, directoryOffset: 48, size: 56 } as const;
const CENTRAL = {
  signature: 'PK\x01\x02',
  system: 5,
  shared: 8,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  mode: 40,
  offset: 42,
  size: 46,
} as const;
const MAX_COMMENT_BYTES = 0xffff;
const READ_AHEAD_BYTES = 2 ** 20;
const SYSTEM_UNIX = 3;
const MODE = { typeMask: 0o170000, link: 0o120000 } as const;

function is(record: Buffer, { signature, size }: { signature: string; size: number }): boolean {
  return record.length >= size && record.toString('latin1', 0, signature.length) === signature;
}

async function locateDirectory(zip: Bytes): Promise<{ start: number; size: number } | undefined> {
  const tailSize = Math.min(zip.size, LOCATOR.size + END.size + MAX_COMMENT_BYTES);
  const tail = await readBytes(zip, zip.size - tailSize, tailSize);
  const at = tail.lastIndexOf(END.signature, -END.size, 'latin1');
  if (at < 0) return undefined;
  const locator = tail.subarray(Math.max(at - LOCATOR.size, 0), at);
  if (is(locator, LOCATOR)) {
    const end = await readBytes(zip, Number(locator.readBigUInt64LE(LOCATOR.end64Offset)), END64.size);
    const wide = (offset: number): number => Number(end.readBigUInt64LE(offset));
    return is(end, END64) ? { start: wide(END64.directoryOffset), size: wide(END64.directorySize) } : undefined;
  }
  const start = tail.readUInt32LE(at + END.directoryOffset);
  const size = tail.readUInt32LE(at + END.directorySize);
  // In a zip that is cut short, this may be the end of a jar inside it.
  return start + size === zip.size - tailSize + at ? { start, size } : undefined;
}

/** Undefined where the directory is lost or damaged. Symbolic links are left out. */
async function readDirectory(zip: Bytes): Promise<ZipEntry[] | undefined> {
  const directory = await locateDirectory(zip);
  if (!directory) return undefined;
  const window = new Window(zip, READ_AHEAD_BYTES);
  const entries: ZipEntry[] = [];
  for (let at = directory.start; at < directory.start + directory.size; ) {
    const header = await window.at(at, CENTRAL.size);
    if (!is(header, CENTRAL)) return undefined;
    const nameLength = header.readUInt16LE(CENTRAL.nameLength);
    const rest = await window.at(at + CENTRAL.size, nameLength + header.readUInt16LE(CENTRAL.extraLength));
    at += CENTRAL.size + rest.length + header.readUInt16LE(CENTRAL.commentLength);
    const isFromDos = header[CENTRAL.system] !== SYSTEM_UNIX;
    if (!isFromDos && (header.readUInt16LE(CENTRAL.mode) & MODE.typeMask) === MODE.link) continue;
    const [shared, offset] = [header.subarray(CENTRAL.shared), header.readUInt32LE(CENTRAL.offset)];
    entries.push(
      entryFrom({ shared, offset, isFromDos, name: rest.subarray(0, nameLength), extra: rest.subarray(nameLength) }),
    );
  }
  return entries;
}

export function startsAsZip(start: Buffer): boolean {
  return start.indexOf(LOCAL_SIGNATURE) === 0 || is(start, END);
}

/** The files in a zip, without its folders. */
export async function zipEntries(zip: Bytes, { warn }: OpeningOptions): Promise<ZipEntry[]> {
  const listed = await readDirectory(zip);
  const entries = listed ?? (await salvage(zip, ({ offset, cause }) => warn?.(damaged(zip, offset, cause).message)));
  const files = entries.filter(({ path, size }) => size > 0 || !path.endsWith('/'));
  if (!files[0]) throw new RebrewError('SOURCE_EMPTY', zip.name);
  if (files.every(obstacleTo)) throw new RebrewError('ZIP_UNSUPPORTED', zip.name, obstacleTo(files[0]));
  // Against the size of the whole, since a bomb's entries may share their data.
  if (listed)
    refuseBomb(
      zip.name,
      zip.size,
      files.reduce((sum, { size }) => sum + size, 0),
    );
  return files;
}
