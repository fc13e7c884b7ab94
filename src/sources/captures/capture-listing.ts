import { isServable } from '../address.ts';
import { nameFromSegment, nameToText } from '../names.ts';
import type { Link } from '../source.ts';
import { AFTER_ALL, type Capture } from './capture-index.ts';
import { PARTIAL } from './capture-reply.ts';
import type { Collection } from './collection.ts';
import { OK } from './http-message.ts';

/** Keeps the time of a folder's listing independent of the archive's size. */
const MAX_LISTED = 1000;
const INDEX_PAGE = 'index.html';

export function isFile({ status }: Capture): boolean {
  return status === OK || status === PARTIAL;
}

function targetOf({ url }: Capture): string {
  const { pathname, search } = new URL(url);
  return pathname.replace(/\/{2,}/g, '/') + search;
}

/** What lies directly in the folder that has the key `prefix` and the path `folder`. */
export function folderEntries(collection: Collection, prefix: string, folder: string): Link[] {
  const depth = folder.split('/').filter(Boolean).length + 1;
  const links: Link[] = [];
  let capture = collection.next(prefix);
  for (let step = 0; capture && step < MAX_LISTED; step++) {
    const inner = /^[^?/]*\//.exec(capture.key.slice(prefix.length))?.[0];
    const below = targetOf(capture).split('/').slice(depth);
    const name = inner ? `${below[0]}/` : below.join('/');
    const isShown = name !== '' && isServable(folder + name) && (inner || collection.of(capture.key).some(isFile));
    if (isShown) links.push({ label: nameToText(nameFromSegment(name)), path: folder + name });
    capture = collection.next(prefix, inner ? prefix + inner + AFTER_ALL : `${capture.key} `);
  }
  return links;
}

/** A folder's page is listed as its `index.html`, as it is for a folder on disk, unless that is a different page. */
function listedAs(capture: Capture, collection: Collection): string {
  const target = targetOf(capture);
  if (!/^[^?]*\/$/.test(target)) return target;
  const named = collection.of(capture.key + INDEX_PAGE);
  const isSame = (other: Capture): boolean => isFile(other) && other.digest === capture.digest;
  return named.length === 0 || named.some(isSame) ? target + INDEX_PAGE : target;
}

export async function* pathsOf(collection: Collection, host: string): AsyncGenerator<string> {
  const seen = new Set<string>();
  for (const capture of collection.below(`${host}/`)) {
    const path = isFile(capture) ? listedAs(capture, collection) : undefined;
    if (path === undefined || seen.has(nameFromSegment(path)) || !isServable(path)) continue;
    seen.add(nameFromSegment(path));
    yield path;
  }
}
