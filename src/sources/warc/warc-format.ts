// WARC 0.17 to 1.1 (ISO 28500): a version line, named fields and an empty line precede each block.
import { MAX_HEAD_BYTES, type RecordFormat, type RecordHead } from '../captures/record-format.ts';

const VERSION = /^WARC\/\d+\.\d+[ \t\r]*\n/;
const SIGNATURE = 'WARC/';
/** Most heads fit in this, and no more is decoded for them. */
const USUAL_HEAD_BYTES = 768;
/** Some files have been through a conversion that doubled each carriage return. */
const EMPTY_LINE = /\n\r{0,2}\n/;

function fieldPattern(name: string): RegExp {
  return new RegExp(`\\n${name}[ \\t]*:(?:[ \\t]|\\r?\\n[ \\t])*([^\\r\\n]*)`, 'i');
}

const FIELDS = {
  kind: fieldPattern('WARC-Type'),
  length: fieldPattern('Content-Length'),
  url: fieldPattern('WARC-Target-URI'),
  date: fieldPattern('WARC-Date'),
  digest: fieldPattern('WARC-Payload-Digest'),
  type: fieldPattern('Content-Type'),
  refersTo: fieldPattern('WARC-Refers-To-Target-URI'),
  cutShort: fieldPattern('WARC-(?:Truncated|Segment-Number)'),
} as const;

function field(head: string, pattern: RegExp): string {
  return pattern.exec(head)?.[1]?.trimEnd() ?? '';
}

/** The grammar of WARC 1.0 put `<...>` round addresses by mistake, and wget follows it. */
function addressIn(head: string, pattern: RegExp): string {
  const value = field(head, pattern);
  return value.startsWith('<') && value.endsWith('>') ? value.slice(1, -1) : value;
}

function parseHead(head: string): RecordHead | 'invalid' {
  const length = field(head, FIELDS.length);
  if (!/^\d{1,15}$/.test(length)) return 'invalid';
  const stated = field(head, FIELDS.kind).toLowerCase();
  const kind = stated === 'response' || stated === 'resource' || stated === 'revisit' ? stated : 'other';
  const isCapture = kind !== 'other';
  return {
    size: head.length,
    length: Number(length),
    kind,
    url: isCapture ? addressIn(head, FIELDS.url) : '',
    timestamp: isCapture ? field(head, FIELDS.date).replace(/\..*|\D/g, '') : '',
    digest: isCapture ? field(head, FIELDS.digest) : '',
    details: () => ({
      type: field(head, FIELDS.type).replace(/^application\/http\b.*/i, ''),
      refersTo: addressIn(head, FIELDS.refersTo),
      isTruncated: FIELDS.cutShort.test(head),
    }),
  };
}

export const WARC: RecordFormat = {
  name: 'WARC',
  readHead(data, at) {
    for (let limit = USUAL_HEAD_BYTES; limit < 2 * MAX_HEAD_BYTES; limit *= 2) {
      const text = data.toString('latin1', at, at + limit);
      const isAll = text.length < limit;
      if (!VERSION.test(text)) return isAll && !text.includes('\n') ? 'incomplete' : 'invalid';
      const end = EMPTY_LINE.exec(text);
      if (end) return parseHead(text.slice(0, end.index + end[0].length));
      if (isAll) return 'incomplete';
    }
    return 'invalid';
  },
  findHead: (data, from) => data.indexOf(SIGNATURE, from, 'latin1'),
};
