import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../../shims/embedding/decode-text.ts';
import { RebrewError, systemCode } from '../errors.ts';
import { decodePage } from '../rewrite/charset.ts';
import type { Configuration } from './configuration.ts';
import { parseConfiguration } from './parse-configuration.ts';

const MAX_MEGABYTES = 4;
const WESTERN = 'windows-1252';

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
    return readFileSync(path);
  } catch (error) {
    throw new RebrewError('CONFIG_UNREADABLE', path, systemCode(error) === 'ENOENT' ? 'there is no such file' : error);
  }
}

/** UTF-8, UTF-16 or windows-1252, with any line ends. */
function textOf(bytes: Buffer): string {
  // Node 20 decodes windows-1252 wrongly, so that is done apart. UTF-16 has zero bytes, and no other text does.
  const isWestern = !isUtf8(bytes) && !bytes.includes(0);
  return decodeText(isWestern ? Buffer.from(decodePage(bytes, WESTERN)) : bytes, WESTERN);
}

/** Reads the file that `--config` names. */
export function loadConfiguration(path: string): Configuration {
  return parseConfiguration(path, textOf(readBytes(path)));
}
