import type { Bytes } from '../bytes/bytes.ts';
import { type FileTree, soleFolderOf, subTree } from '../file-tree.ts';
import { isHTTrackProject } from '../mirror/httrack.ts';
import { mirrorSites } from '../mirror/mirror.ts';
import { savedSite } from '../mirror/saved-site.ts';
import { looseName, type Name, pathOf } from '../names.ts';
import type { Source } from '../source.ts';
import type { ZipEntry } from './zip-entry.ts';
import { ZipTree } from './zip-tree.ts';

const LEFT_BY_WINDOWS = /^(?:thumbs\.db|desktop\.ini)$/i;

/** Links that name the folders which were taken off still lead to their files. */
function answeringFullPaths(site: Source, wrappers: readonly Name[]): Source {
  return {
    ...site,
    async get(address, options) {
      const answer = await site.get(address, options);
      const { names, path } = address;
      if (answer.kind !== 'missing') return answer;
      const named = wrappers
        .map((_, first) => wrappers.slice(first))
        .find((tail) => tail.every((name, depth) => looseName(name) === looseName(names[depth] ?? '')));
      if (!named) return answer;
      const rest = names.slice(named.length);
      return { kind: 'moved', path: pathOf(rest) + (rest.length > 0 && path.endsWith('/') ? '/' : '') };
    },
  };
}

async function sitesIn(tree: FileTree, wrappers: readonly Name[]): Promise<Source[]> {
  const sole = await soleFolderOf(tree, LEFT_BY_WINDOWS);
  const inner = sole === undefined ? undefined : subTree(tree, [sole]);
  // An HTTrack project is often named after its host, and is then no host's folder.
  const mirror = inner && isHTTrackProject(inner) ? undefined : await mirrorSites(tree);
  if (mirror) return mirror;
  return inner && sole ? sitesIn(inner, [...wrappers, sole]) : [answeringFullPaths(savedSite(tree), wrappers)];
}

/** People zip a site's folder as often as its contents, so folders that only wrap another are taken off. */
export function zipSites(zip: Bytes, entries: readonly ZipEntry[]): Promise<Source[]> {
  return sitesIn(new ZipTree(zip, entries), []);
}
