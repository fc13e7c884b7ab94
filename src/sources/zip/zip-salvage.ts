// Lists a zip that has lost its directory, by the header before each file.
import { crc32 } from 'node:zlib';
import type { Bytes } from '../bytes/bytes.ts';
import { Inflation, isZlibError, refuseBomb } from '../bytes/inflate.ts';
import type { Damage } from '../bytes/pieces.ts';
import { Window } from '../bytes/window.ts';
import { nameToText } from '../names.ts';
import { FLAG, LOCAL, LOCAL_SIGNATURE, METHOD, type ZipEntry } from './zip-entry.ts';
import { entryFrom } from './zip-header.ts';

const READ_AHEAD_BYTES = 256 * 1024;
/** What follows the data where the writer did not know the sizes beforehand (APPNOTE 4.3.9). */
const DESCRIPTOR = { signature: Buffer.from('PK\x07\x08', 'latin1'), sum: 4, compressedSize: 8, size: 12 } as const;

type Measures = Pick<ZipEntry, 'size' | 'compressedSize' | 'sum'>;

async function measureStored(window: Window, data: number): Promise<Measures | undefined> {
  for (let at = data; ; at++) {
    at = await window.find(DESCRIPTOR.signature, at);
    const descriptor = await window.at(at, DESCRIPTOR.size);
    if (descriptor.length < DESCRIPTOR.size) return undefined;
    const size = descriptor.readUInt32LE(DESCRIPTOR.compressedSize);
    if (size === at - data) return { size, compressedSize: size, sum: descriptor.readUInt32LE(DESCRIPTOR.sum) };
  }
}

/** `inflated` is how much the entries before this one came to. */
async function measureDeflated(window: Window, data: number, inflated: number): Promise<Measures | undefined> {
  const zip = window.bytes;
  const inflation = new Inflation(zip, data, zip.size);
  let [size, sum] = [0, 0];
  try {
    for await (const chunk of inflation) {
      size += chunk.length;
      sum = crc32(chunk, sum);
      refuseBomb(zip.name, data + inflation.consumed, inflated + size);
    }
  } catch (error) {
    if (isZlibError(error)) return undefined;
    throw error;
  }
  const descriptor = await window.at(data + inflation.consumed, DESCRIPTOR.size);
  if (descriptor.length < DESCRIPTOR.size) return undefined;
  // The descriptor's signature is optional.
  const isSound = [0, DESCRIPTOR.sum].some((at) => descriptor.readUInt32LE(at) === sum);
  return isSound ? { size, sum, compressedSize: inflation.consumed } : undefined;
}

/** An entry that the file's end cuts short is kept, so that a request for it is told why it fails. */
export async function salvage(zip: Bytes, report: (damage: Damage) => void): Promise<ZipEntry[]> {
  const window = new Window(zip, READ_AHEAD_BYTES);
  const entries: ZipEntry[] = [];
  let [end, inflated] = [0, 0];
  for (let offset = 0; offset + LOCAL.size <= zip.size; offset = await window.find(LOCAL_SIGNATURE, end)) {
    const header = await window.at(offset, LOCAL.size);
    const nameLength = header.readUInt16LE(LOCAL.nameLength);
    const rest = await window.at(offset + LOCAL.size, nameLength + header.readUInt16LE(LOCAL.extraLength));
    const [name, extra] = [rest.subarray(0, nameLength), rest.subarray(nameLength)];
    const entry = entryFrom({ shared: header.subarray(LOCAL.shared), name, extra, offset, isFromDos: false });
    const data = offset + LOCAL.size + rest.length;
    const measure = entry.method === METHOD.stored ? measureStored : measureDeflated;
    const measures = entry.flags & FLAG.sizesFollow ? await measure(window, data, inflated) : entry;
    end = data + (measures?.compressedSize ?? 0);
    inflated += measures?.size ?? 0;
    if (measures && name.length === nameLength) entries.push({ ...entry, ...measures });
    if (measures && end <= zip.size) continue;
    report({ offset, cause: `${nameToText(entry.path)} is corrupt, or cut short by the file's end, at ${zip.size}` });
    return entries;
  }
  report({ offset: end, cause: "the zip's directory is lost or damaged" });
  return entries;
}
