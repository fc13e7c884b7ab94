import { isServable, parseAddress } from './address.ts';
import { discard, isMissing, type Source } from './source.ts';

/**
 * For a site that lies in a folder of its host, such as `/~ann/`. Where the host's own home page is not held, `/` leads
 * to the start page. A path that is lost is tried in that page's folder, so `/a.gif` leads to `/~ann/a.gif`.
 */
export function withStartPage(site: Source, startPage = '/'): Source {
  if (startPage === '/' || startPage.startsWith('//') || !isServable(startPage)) return site;
  const start = parseAddress(startPage);
  const folder = start.path.replace(/[^/]*$/, '');
  return {
    ...site,
    async get(address, options) {
      const answer = await site.get(address, options);
      const { path, query } = address;
      if (path === '/' && !query && (isMissing(answer) || answer.kind === 'listing')) {
        discard(answer);
        return { kind: 'moved', path: startPage };
      }
      if (!isMissing(answer) || path.startsWith(folder)) return answer;
      const inFolder = folder + path.slice(1);
      const other = await site.get(parseAddress(inFolder + query));
      discard(other);
      if (isMissing(other)) return answer;
      discard(answer);
      return { kind: 'moved', path: inFolder };
    },
  };
}
