import { type Address, fileNameOf } from '../address.ts';
import { INDEX_PAGES } from '../file-tree.ts';
import { webAddress } from '../locations.ts';
import { typeByName } from '../media-types.ts';
import { nameFromSegment } from '../names.ts';
import { type Answer, discard, type HttpReply, type Source, withNote } from '../source.ts';
import type { SiteSummary } from './capture-index.ts';
import { folderEntries, isFile, pathsOf } from './capture-listing.ts';
import { replyFor } from './capture-reply.ts';
import type { Collection, HeldCapture } from './collection.ts';
import { byNearness, otherCapture, type Period, periodOf, timeOf } from './dates.ts';
import { keyOf, keyOfUrl } from './keys.ts';

const FIRST_ERROR_STATUS = 400;

/** We serve http and https, and a host with and without `www.`, as one, so a redirect between those leads nowhere. */
function redirectsToItself({ fields: { location }, url }: HttpReply, key: string): boolean {
  const target = location === undefined ? undefined : webAddress(location, url);
  return target !== undefined && keyOfUrl(target) === key;
}

/** Other addresses under which a web server gave the same file. */
function aliasesOf(address: Address): string[] {
  const { path, query } = address;
  const name = fileNameOf(address).toLowerCase();
  if (name === '') return INDEX_PAGES.map((page) => path + page + query);
  const folder = INDEX_PAGES.includes(name) ? [path.replace(/[^/]*$/, '') + query] : [];
  // Only a program heeded its query.
  return query && typeByName(name) ? [...folder, path] : folder;
}

/** One host of a collection, as it was at about one date. */
export function capturedSite(collection: Collection, site: SiteSummary, at: Period | undefined): Source {
  const { host } = site;
  const nearer = byNearness(at);
  const [shownDay = ''] = site.days.toSorted((a, b) => nearer(timeOf(a), timeOf(b)));
  const shown = periodOf(shownDay);

  /** The first of some captures that gives a reply: whole before damaged, exact spelling before others, then nearest. */
  async function best(captures: HeldCapture[], path: string): Promise<HttpReply | undefined> {
    const isMisspelled = ({ url }: HeldCapture): boolean =>
      nameFromSegment(new URL(url).pathname) !== nameFromSegment(path);
    const ranked = captures.map((capture) => ({
      capture,
      flaws: 2 * Number(capture.kind === 'damaged') + Number(isMisspelled(capture)),
      time: timeOf(capture.timestamp),
    }));
    for (const { capture, time } of ranked.sort((a, b) => a.flaws - b.flaws || nearer(a.time, b.time))) {
      const reply = await replyFor(capture, collection);
      if (reply && (isFile(capture) || !redirectsToItself(reply, capture.key)))
        return withNote(reply, otherCapture(time, shown));
      if (reply) discard(reply);
    }
    return undefined;
  }

  async function underAlias(address: Address): Promise<HttpReply | undefined> {
    for (const alias of aliasesOf(address)) {
      const reply = await best(collection.of(keyOf(host, alias)).filter(isFile), alias);
      if (reply) return reply;
    }
    return undefined;
  }

  /** A folder that the crawler never got, or got an error for, is made up from what it holds. */
  function asFolder({ path, query }: Address): Answer | undefined {
    const folder = path.replace(/\/?$/, '/').replace(/^\/+/, '/');
    if (!collection.next(keyOf(host, folder))) return undefined;
    if (!path.endsWith('/')) return { kind: 'moved', path: folder };
    const entries = query ? [] : folderEntries(collection, keyOf(host, folder), folder);
    return entries.length > 0 ? { kind: 'listing', entries } : undefined;
  }

  return {
    host,
    origins: [site.origin],
    async get(address) {
      const { path, query } = address;
      const captures = collection.of(keyOf(host, path, query));
      const answered = captures.filter(({ status }) => status < FIRST_ERROR_STATUS);
      const failed = captures.filter(({ status }) => status >= FIRST_ERROR_STATUS);
      const found = (await best(answered, path)) ?? (await underAlias(address)) ?? asFolder(address);
      return found ?? (await best(failed, path)) ?? { kind: 'missing' };
    },
    list: () => pathsOf(collection, host),
    close: () => Promise.resolve(),
  };
}
