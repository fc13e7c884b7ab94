// What a configuration does to a source's files.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import { type Address, parseAddress } from '../sources/address.ts';
import { DiskTree } from '../sources/disk-tree.ts';
import { treeSource } from '../sources/file-tree.ts';
import { layOver } from '../sources/layers.ts';
import { looseName, type Name, nameFromText, pathOf } from '../sources/names.ts';
import { folderOfSite, neighbourAddress } from '../sources/sites.ts';
import { discard, isMissing, type Source } from '../sources/source.ts';
import type { Alias } from './configuration.ts';

/** Lays the overlay over the main site, and its `_rebrew/site/HOST` folders over the others. */
export function withOverlay(sites: readonly Source[], overlay: string | undefined): readonly Source[] {
  if (overlay === undefined) return sites;
  const covered = sites.map((site) => {
    const folder = site.host && join(overlay, NEIGHBOURS, site.host);
    return folder && existsSync(folder) ? layOver(treeSource(new DiskTree(folder)), site) : site;
  });
  return [treeSource(new DiskTree(overlay)), ...covered];
}

const namesOf = (path: string): Name[] => path.split('/').filter(Boolean).map(nameFromText);

function keyOf(names: readonly Name[], isFolder: boolean): string {
  return names.map(looseName).join('/') + (isFolder ? '/' : '');
}

/** Leads from paths to the ones that stand for them, in any letter case. The longest match wins. */
class PathTable {
  readonly #targets = new Map<string, readonly Name[]>();

  constructor(pairs: readonly (readonly [from: string, to: string])[]) {
    for (const [from, to] of pairs) this.#targets.set(keyOf(namesOf(from), /(?:^|\/)$/.test(from)), namesOf(to));
  }

  lookUp(names: readonly Name[]): readonly Name[] | undefined {
    const file = this.#targets.get(keyOf(names, false));
    if (file) return file;
    for (let length = names.length; length >= 0; length--) {
      const folder = this.#targets.get(keyOf(names.slice(0, length), true));
      if (folder) return [...folder, ...names.slice(length)];
    }
    return undefined;
  }
}

/** The main site's own paths, then each lost path whose stand-in is among them. */
async function* listWithAliases(listing: AsyncIterable<string>, aliases: readonly Alias[]): AsyncGenerator<string> {
  const isFolder = ({ lost }: Alias): boolean => lost.endsWith('/');
  const added = new Set(aliases.filter((alias) => !isFolder(alias)).map(({ lost }) => pathOf(namesOf(lost))));
  const folders = aliases.filter(isFolder).map(({ lost, found }) => new PathTable([[found, lost]]));
  const own = new Set<string>();
  for await (const path of listing) {
    own.add(path);
    yield path;
    for (const names of folders.flatMap((table) => [table.lookUp(parseAddress(path).names)])) {
      if (names) added.add(pathOf(names));
    }
  }
  for (const path of added) if (!own.has(path)) yield path;
}

/** Answers each lost path with the file that stands for it, under the lost address. */
export function withAliases(main: Source, aliases: readonly Alias[]): Source {
  if (aliases.length === 0) return main;
  const table = new PathTable(aliases.map(({ lost, found }) => [lost, found]));
  const fromMainSite = (site: Source, address: Address): readonly Name[] => {
    const abroad = neighbourAddress(address);
    if (!abroad) return [...namesOf(folderOfSite(site, main)), ...address.names];
    return abroad.host === main.host ? abroad.address.names : address.names;
  };
  const mend = (site: Source): Source => ({
    ...site,
    async get(address, options) {
      const names = table.lookUp(fromMainSite(site, address));
      if (!names) return site.get(address, options);
      const slash = address.path.endsWith('/') && names.length > 0 ? '/' : '';
      const answer = await main.get(parseAddress(pathOf(names) + slash), options);
      if (!isMissing(answer)) return answer;
      discard(answer);
      return site.get(address, options);
    },
  });
  const { list, neighbours } = main;
  return {
    ...mend(main),
    ...(list && { list: () => listWithAliases(list.call(main), aliases) }),
    ...(neighbours && { neighbours: neighbours.map(mend) }),
  };
}

/** A line for each entry of `files` whose stand-in is lost too. A web server is not asked. */
export async function brokenAliases(source: Source, aliases: readonly Alias[]): Promise<string[]> {
  const lines: string[] = [];
  for (const { found, place } of source.list ? aliases : []) {
    if (found.endsWith('/')) continue;
    const answer = await source.get(parseAddress(pathOf(namesOf(found))));
    if (isMissing(answer)) lines.push(`${place}: ${found} is not in the source, so it stands for nothing.`);
    discard(answer);
  }
  return lines;
}
