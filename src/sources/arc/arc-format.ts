// The Internet Archive's ARC, versions 1 and 2: one line precedes each block.
import { MAX_HEAD_BYTES, type RecordFormat } from '../captures/record-format.ts';

const LINE_FEED = 0x0a;
const SCHEME = /^[a-z][a-z\d+.-]{1,15}:/i;
const SCHEME_BYTES = 20;
/**
 * What follows the address: IP address, date, type, five more fields in version 2, and length. Crawlers wrote spaces
 * into addresses and types, so the date is the anchor.
 */
const AFTER_ADDRESS = / [^ ]{0,45} (\d{8,18}) (?:(.{0,512}) )?(\d{1,15}|-1) ?\r?$/;
const NO_TYPE = /^(?:no-type|unk|-)?$/;

export const ARC: RecordFormat = {
  name: 'ARC',
  readHead(data, at) {
    const end = data.indexOf(LINE_FEED, at);
    if (end < 0) return data.length - at < MAX_HEAD_BYTES ? 'incomplete' : 'invalid';
    if (end - at > MAX_HEAD_BYTES || !SCHEME.test(data.toString('latin1', at, at + SCHEME_BYTES))) return 'invalid';
    const line = data.toString('latin1', at, end);
    const found = AFTER_ADDRESS.exec(line);
    if (!found) return 'invalid';
    const [, timestamp = '', more = '', length] = found;
    // Writers disagree on which line ends the first block's length counts, so it is not believed.
    const describesFile = line.startsWith('filedesc:');
    if (length === '-1' && !describesFile) return 'invalid';
    return {
      size: line.length + 1,
      length: describesFile ? undefined : Number(length),
      kind: describesFile ? 'other' : 'response',
      url: line.slice(0, found.index),
      timestamp,
      digest: '',
      details: () => ({ type: more.replace(/[ ;].*/, '').replace(NO_TYPE, '') }),
    };
  },
  findHead(data, from) {
    const end = data.indexOf(LINE_FEED, Math.max(from - 1, 0));
    return end < 0 ? -1 : end + 1;
  },
};
