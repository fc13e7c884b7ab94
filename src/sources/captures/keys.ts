import { bareHost } from '../../../shims/embedding/addresses.ts';
import { looseName, nameFromSegment } from '../names.ts';

/** Equal for addresses that differ only in letter case, escapes or doubled slashes. It is printable ASCII. */
export function keyOf(host: string, path: string, query = ''): string {
  const target = path.replace(/\/{2,}/g, '/') + (query === '?' ? '' : query);
  if (/^[!-$&-~]*$/.test(target)) return host + target.toLowerCase();
  return host + looseName(nameFromSegment(target)).replace(/[^!-$&-~]+/g, encodeURIComponent);
}

/** The scheme and `www.` count for nothing either. */
export function keyOfUrl(url: URL): string {
  return keyOf(bareHost(url), url.pathname, url.search);
}
