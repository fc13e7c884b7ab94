/** An address of a Wayback-style replay system: `PREFIX/TIMESTAMP` and a modifier, then the original address. */
export interface ReplayAddress {
  /** Ends in `/`. */
  readonly prefix: string;
  readonly timestamp: string;
  /** Such as `mp_`, or empty. */
  readonly modifier: string;
  readonly original: string;
}

const REPLAY = /^(.*?\/)(?:(\d{4,17})?([a-z]{2}_)?\/)?(https?):\/+(.+)$/is;

/** `address` may be a path. Undefined where no other address is nested in it. */
export function parseReplayAddress(address: string): ReplayAddress | undefined {
  const [, prefix, timestamp = '', modifier = '', scheme, rest] = REPLAY.exec(address) ?? [];
  if (prefix === undefined || prefix.includes('?')) return undefined;
  return { prefix, timestamp, modifier, original: `${scheme}://${rest}` };
}

export function formatReplayAddress({ prefix, timestamp, modifier, original }: ReplayAddress): string {
  return `${prefix}${timestamp}${modifier}${timestamp || modifier ? '/' : ''}${original}`;
}
