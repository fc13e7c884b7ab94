// wget and HTTrack save each host in a folder of its name.
import { bareHost, NEIGHBOURS } from '../../../shims/embedding/addresses.ts';
import type { Address } from '../address.ts';
import { type FileTree, soleFolderOf, subTree, visibleEntries } from '../file-tree.ts';
import { isPageType, mayBePage, typeByName } from '../media-types.ts';
import { type Name, pathOf } from '../names.ts';
import type { Answer, Source } from '../source.ts';
import { withStartPage } from '../start-page.ts';
import { CACHE_FOLDER, type Download, downloadsOf, isHTTrackProject } from './httrack.ts';
import { atOldAddresses } from './old-addresses.ts';
import { preferringBackups, renamedFile, savedSite } from './saved-site.ts';

const TOP_LEVEL =
  '[a-z]{2}|com|org|net|edu|gov|mil|int|info|biz|name|museum|aero|coop|pro|example|test|localhost|invalid|local';
/** The port follows `:` from wget, `+` from wget on Windows, and `_` from HTTrack. */
const HOST_FOLDER = new RegExp(
  `^((?:[a-z\\d][\\w-]*\\.)+(?:${TOP_LEVEL})|localhost|\\d+(?:\\.\\d+){3})(?:[:+_](\\d+))?$`,
  'i',
);
/** Once a folder is known to be a mirror, any dotted name in it is a host. */
const DOTTED_FOLDER = /^((?:[a-z\d][\w-]*\.)+[a-z][a-z\d-]+)(?:[:+_](\d+))?$/i;
/** What crawlers fetch from a host's root, wherever the site lies. */
const OF_EVERY_HOST = /^(?:robots\.txt|favicon\.ico)$/i;
/** How many of a host's files are looked at, to tell which host is the main one. */
const MAX_COUNTED_FILES = 200;
const MAX_START_DEPTH = 20;

function originOf(folder: Name): URL | undefined {
  const [, host, port] = HOST_FOLDER.exec(folder) ?? DOTTED_FOLDER.exec(folder) ?? [];
  return (host && URL.parse(`http://${host}:${port ?? ''}/`)) || undefined;
}

/** A folder is a mirror if HTTrack made it, or if it has no page and only folders that are named like hosts. */
async function hostFoldersOf(tree: FileTree): Promise<Map<Name, URL> | undefined> {
  const isProject = isHTTrackProject(tree);
  const origins = new Map<Name, URL>();
  for await (const { name, kind } of visibleEntries(tree)) {
    const origin = kind === 'folder' && name !== CACHE_FOLDER ? originOf(name) : undefined;
    if (origin) origins.set(name, origin);
    else if (!isProject && (kind === 'folder' || isPageType(typeByName(name) ?? '') || /\.(?:php|asp)$/i.test(name)))
      return undefined;
  }
  return [...origins.keys()].some((name) => isProject || HOST_FOLDER.test(name)) ? origins : undefined;
}

async function startFolderOf(tree: FileTree): Promise<string> {
  const names: Name[] = [];
  while (names.length < MAX_START_DEPTH) {
    const sole = await soleFolderOf(subTree(tree, names), OF_EVERY_HOST);
    if (sole === undefined) break;
    names.push(sole);
  }
  return pathOf([...names, '']);
}

/** A converted link climbs out of its host's folder into another's. A browser stops at `/`, and asks for `/HOST/...`. */
function convertedLink(
  { names: [first = ''], path }: Address,
  origins: ReadonlyMap<Name, URL>,
  host: string,
): Answer | undefined {
  const origin = origins.get(first);
  if (!origin) return undefined;
  const rest = path.replace(/^\/+[^/]*\/*/, '');
  return { kind: 'moved', path: bareHost(origin) === host ? `/${rest}` : `/${NEIGHBOURS}${bareHost(origin)}/${rest}` };
}

async function hostSite(
  tree: FileTree,
  origin: URL,
  origins: ReadonlyMap<Name, URL>,
  downloads: readonly Download[],
): Promise<Source> {
  const host = bareHost(origin);
  const files = savedSite(tree);
  const first = downloads[0]?.url;
  const site: Source = {
    ...files,
    host,
    origins: [`${(first?.host === origin.host ? first : origin).origin}/`],
    async get(address) {
      const answer = await files.get(address);
      if (answer.kind !== 'missing') return answer;
      return renamedFile(tree, address) ?? convertedLink(address, origins, host) ?? answer;
    },
  };
  if (!first) return withStartPage(site, await startFolderOf(tree));
  return withStartPage(atOldAddresses(site, downloads), first.pathname + first.search);
}

async function countPages(site: Source): Promise<number> {
  let [files, pages] = [0, 0];
  for await (const path of site.list?.() ?? []) {
    if (mayBePage(path.replace(/.*\//, ''))) pages++;
    if (++files === MAX_COUNTED_FILES) break;
  }
  return pages;
}

/** A Source for each host; first the one that HTTrack began at, or else that with most pages. Undefined for no mirror. */
export async function mirrorSites(tree: FileTree): Promise<Source[] | undefined> {
  const origins = await hostFoldersOf(tree);
  if (!origins) return undefined;
  const downloads = await downloadsOf(tree, [...origins.keys()]);
  const ranked: { site: Source; weight: number }[] = [];
  for (const [folder, origin] of origins) {
    const own = downloads.filter((download) => download.folder === folder);
    const site = await hostSite(preferringBackups(subTree(tree, [folder])), origin, origins, own);
    const isFirst = origins.size === 1 || downloads[0]?.folder === folder;
    ranked.push({ site, weight: isFirst ? Number.MAX_SAFE_INTEGER : await countPages(site) });
  }
  return ranked.sort((a, b) => b.weight - a.weight).map(({ site }) => site);
}
