// The host names under which an archive's sites are served.
import { createHash } from 'node:crypto';

export const DEFAULT_DOMAIN = 'localhost';
/** RFC 1035, section 2.3.4. */
const MAX_LABEL_LENGTH = 63;
const DIGEST_LENGTH = 10;
const PLAIN_HOST = /^[a-z\d]+(?:[.-][a-z\d]+)*(?::\d+)?$/;

/** One label, since a wildcard certificate covers no more: `my-site.org:81` gives `my--site-org---81`. */
export function labelOf(host: string): string {
  const label = host.replaceAll('-', '--').replaceAll('.', '-').replace(':', '---');
  // Browsers read a label that starts with `xn--` as Punycode.
  if (PLAIN_HOST.test(host) && label.length <= MAX_LABEL_LENGTH && !label.startsWith('xn--')) return label;
  const stem = (host.match(/[a-z\d]+/g) ?? ['site']).join('-').slice(0, MAX_LABEL_LENGTH - DIGEST_LENGTH - 1);
  return `${stem}-${createHash('sha256').update(host).digest('hex').slice(0, DIGEST_LENGTH)}`;
}

/** Without a scheme, so that it also holds behind a proxy that adds TLS. `port` is empty or starts with a colon. */
export function siteAddress(host: string, domain: string, port: string): string {
  return `//${labelOf(host)}.${domain}${port}/`;
}
