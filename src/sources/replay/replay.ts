import { bareHost } from '../../../shims/embedding/addresses.ts';
import { RebrewError } from '../../errors.ts';
import { otherCapture, type Period, periodOf, timeOf, timestampOf } from '../captures/dates.ts';
import { keyOfUrl } from '../captures/keys.ts';
import { webAddress } from '../locations.ts';
import { type Answer, discard, type HttpReply, isMissing, type RequestOptions, type Source } from '../source.ts';
import { withStartPage } from '../start-page.ts';
import { WebServer } from '../web-server.ts';
import { Pacer } from './pacer.ts';
import { parseReplayAddress, type ReplayAddress, rawPath } from './replay-address.ts';

const MAX_DATE_REDIRECTS = 10;

function isRedirect({ status, fields }: HttpReply): boolean {
  return status >= 300 && status < 400 && fields.location !== undefined;
}

/** Where a redirect leads. Replay servers put an archived Location under their prefix, or leave it as it was. */
function destinationOf({ url, fields: { location = '' } }: HttpReply, asked: ReplayAddress): ReplayAddress {
  const stated = webAddress(location, url);
  // Behind a proxy a server may name itself wrongly, so only the path counts, unless that alone is unchanged.
  const replayed = stated?.pathname.startsWith(asked.prefix) ? parseReplayAddress(stated) : undefined;
  if (stated && stated.origin !== url.origin && replayed && rawPath(replayed) === rawPath(asked)) {
    throw new RebrewError('UPSTREAM_MOVED', stated.href);
  }
  const original = replayed?.original ?? webAddress(location, asked.original);
  if (!original) throw new RebrewError('UPSTREAM_FAILED', url.href, `it redirects to "${location}"`);
  return { prefix: asked.prefix, timestamp: replayed?.timestamp ?? asked.timestamp, original };
}

/** The reply as if from the old server. The policy and the rules for caches were the replay server's own. */
function asCaptured(
  reply: HttpReply,
  { original, timestamp = '' }: ReplayAddress,
  wanted: Period | undefined,
): HttpReply {
  const { 'content-security-policy': _policy, expires: _expires, ...fields } = reply.fields;
  const modified = fields['x-archive-orig-last-modified'];
  const captured = Date.parse(fields['memento-datetime'] ?? '') || timeOf(timestamp);
  return {
    ...reply,
    url: original,
    fields: { ...(modified && { 'last-modified': modified }), ...fields, 'cache-control': 'no-cache' },
    note: wanted && otherCapture(captured, wanted),
  };
}

/** One site of a web archive that replays its captures. `timeout` is in milliseconds. */
export function openReplay(url: URL, start: ReplayAddress, at: Period | undefined, timeout: number): Source {
  const server = new WebServer(url, timeout);
  const pacer = new Pacer(url.origin, timeout);
  const wanted = at ?? (start.timestamp === undefined ? undefined : periodOf(start.timestamp));
  const { origin, pathname, search } = start.original;

  async function fetchCapture(original: URL, options?: RequestOptions): Promise<Answer> {
    let asked: ReplayAddress = { ...start, timestamp: wanted?.timestamp ?? timestampOf(new Date()), original };
    const abandoned = options?.whenAbandoned?.();
    const sent = { ...options, ...(abandoned && { whenAbandoned: () => abandoned }) };
    for (let hop = 0; hop <= MAX_DATE_REDIRECTS; hop++) {
      const path = rawPath(asked);
      const reply = await pacer.send(() => server.request(path, sent));
      if (!isRedirect(reply) && !isMissing(reply)) return asCaptured(reply, asked, wanted);
      discard(reply);
      if (isMissing(reply)) return { kind: 'missing' };
      const next = destinationOf(reply, asked);
      if (keyOfUrl(next.original) !== keyOfUrl(original)) {
        return asCaptured({ ...reply, fields: { location: next.original.href } }, asked, wanted);
      }
      asked = next;
    }
    throw new RebrewError('UPSTREAM_FAILED', original.href, 'its date redirects lead round in a circle');
  }

  const site: Source = {
    host: bareHost(start.original),
    origins: [`${origin}/`],
    // The archive may well have the host's home page too, but that is not the site that was asked for.
    get: ({ path, query }, options) =>
      path + query === '/' && pathname + search !== '/'
        ? Promise.resolve({ kind: 'missing' })
        : fetchCapture(new URL(origin + path + query), options),
    close() {
      pacer.close();
      return server.close();
    },
  };
  return withStartPage(site, pathname + search);
}
