import { type Address, parseAddress } from '../address.ts';
import { keyOf } from '../captures/keys.ts';
import { nameFromSegment } from '../names.ts';
import type { Answer, Source } from '../source.ts';
import type { Download } from './httrack.ts';

const folderOf = (path: string): string => path.replace(/[^/]*$/, '');
const withIndexPage = (path: string): string => path.replace(/\/$/, '/index.html');
const oldPathOf = ({ url }: Download): string => url.pathname.replace(/^\/+/, '/');

function isRenamed(download: Download): boolean {
  return (
    nameFromSegment(withIndexPage(oldPathOf(download))) + download.url.search !== nameFromSegment(download.savedAs)
  );
}

/** Serves a host's folder at the addresses that its files had. Converted links lead there too. */
export function atOldAddresses(site: Source, downloads: readonly Download[]): Source {
  const by = (keyFor: (download: Download) => string): Map<string, Download> =>
    new Map(downloads.map((download) => [keyFor(download), download]));
  const byAddress = by(({ url }) => keyOf('', url.pathname, url.search));
  const byOldFolder = by(({ url }) => keyOf('', folderOf(url.pathname)));
  const bySavedName = by(({ savedAs }) => keyOf('', savedAs));

  /** A converted page that is served at its old address links to saved names in the old folder. */
  function savedPathOf(path: string): string {
    const sibling = byOldFolder.get(keyOf('', folderOf(path)));
    return sibling ? folderOf(sibling.savedAs) + path.slice(folderOf(path).length) : path;
  }

  async function fileOf({ savedAs, original }: Download): Promise<Answer> {
    const saved = await site.get(parseAddress(savedAs));
    return saved.kind === 'file' && original ? { ...original, name: saved.name } : saved;
  }

  async function downloaded({ path, query }: Address): Promise<Answer | undefined> {
    const asked = byAddress.get(keyOf('', path, query));
    const download = asked ?? bySavedName.get(keyOf('', withIndexPage(savedPathOf(path))));
    if (!download) return undefined;
    // The server adds the query, which a converted link keeps.
    const isAtOldPath = keyOf('', withIndexPage(path)) === keyOf('', withIndexPage(oldPathOf(download)));
    if (!isAtOldPath && download.url.search === query) return { kind: 'moved', path: oldPathOf(download) };
    const file = await fileOf(download);
    return file.kind === 'file' ? file : undefined;
  }

  return {
    ...site,
    get: async (address) => (await downloaded(address)) ?? site.get(address),
    async *list() {
      for await (const path of site.list?.() ?? []) {
        const download = bySavedName.get(keyOf('', path));
        if (!download || !isRenamed(download)) yield path;
        else yield download.url.search ? oldPathOf(download) + download.url.search : withIndexPage(oldPathOf(download));
      }
    },
  };
}
