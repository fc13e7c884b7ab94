/** What precedes a record's block. Its text is bytes, one to a character. */
export interface RecordHead {
  /** Of the head itself, in bytes. */
  readonly size: number;
  /** Of the block. Undefined where the block runs up to the next record. */
  readonly length: number | undefined;
  /** A `response` may start with an HTTP header, a `resource` never does, and a `revisit` has nothing else. */
  readonly kind: 'response' | 'resource' | 'revisit' | 'other';
  readonly url: string;
  readonly timestamp: string;
  /** Of the body; empty where none is given. */
  readonly digest: string;
  /** What only a request needs, and indexing does not pay for. */
  details(): RecordDetails;
}

export interface RecordDetails {
  /** The type of a body that has no HTTP header. */
  readonly type?: string | undefined;
  /** The address whose body a revisit repeats. */
  readonly refersTo?: string | undefined;
  readonly isTruncated?: boolean;
}

/** How records are laid out in a file: WARC or ARC. */
export interface RecordFormat {
  readonly name: 'WARC' | 'ARC';
  /** `incomplete` where the data ends before that can be told. */
  readHead(data: Buffer, at: number): RecordHead | 'incomplete' | 'invalid';
  /** Where a head may next start, or -1. */
  findHead(data: Buffer, from: number): number;
}

export const MAX_HEAD_BYTES = 64 * 1024;
