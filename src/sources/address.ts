import { type ErrorCode, RebrewError } from '../errors.ts';
import { type Name, nameFromSegment } from './names.ts';

/** A place within a site. Only `parseAddress` makes one, so no source sees a path that climbs or is hidden. */
export interface Address {
  /** As it was asked for, with its escapes; starts with `/`. */
  readonly path: string;
  /** With its `?`; empty where there is none. */
  readonly query: string;
  /** The path's segments, unescaped, without the empty ones. */
  readonly names: readonly Name[];
}

const STARTS_WITH_DOT = /[/\\]\./;

function faultIn(path: string): ErrorCode | undefined {
  // An upstream may unescape a path twice, or take an escaped slash or a backslash for a slash.
  const plainest = nameFromSegment(nameFromSegment(path));
  if (!path.startsWith('/') || plainest.includes('\0')) return 'ADDRESS_INVALID';
  return STARTS_WITH_DOT.test(plainest) ? 'ADDRESS_HIDDEN' : undefined;
}

/** Whether `parseAddress` takes a target. */
export function isServable(target: string): boolean {
  return faultIn(target.replace(/[?#].*/s, '')) === undefined;
}

/** Reads the target of a request, such as `/a/b.html?c`. */
export function parseAddress(target: string): Address {
  const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(target) ?? [];
  const fault = faultIn(path);
  if (fault) throw new RebrewError(fault, path);
  return { path, query, names: path.split('/').filter(Boolean).map(nameFromSegment) };
}

/** The last name of an address; empty for a folder. */
export function fileNameOf({ path, names }: Address): Name {
  return path.endsWith('/') ? '' : (names.at(-1) ?? '');
}
