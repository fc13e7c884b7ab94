import type { Embedding } from './embedding.ts';
import type { HostSettings } from './host-settings.ts';

/** `C:\`, `C|/` or `/C|/`: a path on the author's own disk, written without `file:`. */
const DRIVE = /^\/?[a-z][:|]\//i;
/** How many folders of a lost code base, and how many folders above the page, are tried against each other. */
const MAX_TAIL = 4;
/** Below a site's root, the folder that has a folder for each other host of its archive. */
export const NEIGHBOURS = '_rebrew/site/';

/** An address as authors wrote them: with backslashes, spaces or a drive letter. Undefined if it is none. */
export function resolveReference(reference: string, base: URL): URL | undefined {
  const text = reference.trim();
  const slashed = text.replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'));
  try {
    if (/^(?:javascript|mailto):/i.test(text)) return new URL(text);
    return new URL(DRIVE.test(slashed) ? `file:///${slashed.replace(/^\//, '')}` : slashed, base);
  } catch {
    return undefined;
  }
}

export function bareHost(url: URL): string {
  return url.host.replace(/^www\./, '');
}

/** Where the last folders of a lost path may lie: below a folder that it shares with the page, or near the page. */
function tailsNear(path: string, page: URL): string[] {
  const folders = path.split('/').filter((folder) => folder && !/^[a-z][:|]$/i.test(folder));
  const tailFrom = (index: number): string => [...folders.slice(index), ''].join('/');
  const above = Array.from({ length: MAX_TAIL }, (_, up) => new URL(`./${'../'.repeat(up)}`, page).pathname);
  const tails = above.flatMap((ancestor) => {
    const shared = folders.lastIndexOf(ancestor.split('/').at(-2) ?? '');
    return shared < 0 ? [] : ancestor + tailFrom(shared + 1);
  });
  for (let first = Math.max(0, folders.length - MAX_TAIL); first < folders.length; first++) {
    tails.push(...[...above, '/'].map((ancestor) => ancestor + tailFrom(first)));
  }
  return tails;
}

/**
 * The folders in which an applet's files may lie, best first, all on the document's own host: the one that CODEBASE
 * names, then guesses for when that leads nowhere (a dead host, the author's disk, a site that was moved). The page's
 * own folder is always among them.
 */
export function codeBaseCandidates(embedding: Embedding, documentBase: URL): URL[] {
  const page = new URL('.', documentBase);
  const stated = resolveReference(embedding.codebase ?? '', page) ?? page;
  const path = stated.pathname.replace(/\/?$/, '/');
  if (path === page.pathname) return [page];
  const paths = [...(/^https?:$/.test(stated.protocol) ? [path] : []), ...tailsNear(path, page), page.pathname];
  return [...new Set(paths.map((candidate) => withPath(page, candidate).href))].map((href) => new URL(href));
}

/** By the setter, since resolving a path that starts with two slashes would change the host. */
function withPath(base: URL, path: string, rest?: URL): URL {
  const url = new URL(base);
  url.pathname = path;
  url.search = rest?.search ?? '';
  url.hash = rest?.hash ?? '';
  return url;
}

/** What follows a folder in a path, or undefined if the path lies outside it. `~` and `%7E` are alike. */
function pathBelow(folder: string, path: string): string | undefined {
  const plain = (text: string): string => text.replace(/%7e/gi, '~').toLowerCase();
  const depth = folder.split('/').length - 1;
  const segments = path.split('/');
  if (plain(`${segments.slice(0, depth).join('/')}/`) !== plain(folder)) return undefined;
  return segments.slice(depth).join('/').replace(/^\/+/, '');
}

/** Where we serve an address of the old site: by either scheme, with or without `www.`. Others stay as they are. */
export function toServed(url: URL, settings: HostSettings, server: URL): URL {
  if (!/^https?:$/.test(url.protocol)) return url;
  for (const address of settings.origins) {
    const origin = new URL(address);
    const path = bareHost(origin) === bareHost(url) ? pathBelow(origin.pathname, url.pathname) : undefined;
    if (path !== undefined) return withPath(server, settings.root + path, url);
  }
  const host = bareHost(url);
  const isNeighbour = url.origin !== server.origin && settings.neighbours?.includes(host);
  return isNeighbour ? withPath(server, settings.root + NEIGHBOURS + host + url.pathname, url) : url;
}

/** The address that one of ours had on the old site, where that is known. Others stay as they are. */
export function toOriginal(url: URL, settings: HostSettings, server: URL): URL {
  const [address] = settings.origins;
  const path = url.origin === server.origin ? pathBelow(settings.root, url.pathname) : undefined;
  if (address === undefined || path === undefined) return url;
  const abroad = path.slice(NEIGHBOURS.length);
  if (path.startsWith(NEIGHBOURS) && settings.neighbours?.includes(abroad.split('/')[0] ?? '')) {
    return new URL(`http://${abroad}${url.search}${url.hash}`);
  }
  const origin = new URL(address);
  return withPath(origin, origin.pathname + path, url);
}
