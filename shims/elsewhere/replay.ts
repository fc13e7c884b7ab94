import { applyRules } from '../embedding/applet-rules.ts';
import type { Embedding } from '../embedding/embedding.ts';
import { fetchFile, fetchFileNow } from '../host/files/fetch-file.ts';
import { installHost } from '../host/install.ts';
import { divertDepartures } from '../museum/departures.ts';
import { formatReplayAddress, parseReplayAddress, type ReplayAddress } from './replay-address.ts';

/** Asks a replay system for the archived bytes, with nothing rewritten. */
const RAW = 'id_';

/** A replay system rewrites CODEBASE, ARCHIVE and PARAMs that look like addresses. Applets need what the author wrote. */
function asWritten(embedding: Embedding, page: ReplayAddress): Embedding {
  const restore = (value: string): string => {
    const nested = parseReplayAddress(value);
    return nested?.prefix.endsWith(page.prefix) ? nested.original : value;
  };
  return {
    ...embedding,
    codebase: embedding.codebase && restore(embedding.codebase),
    archives: embedding.archives.map(restore),
    parameters: new Map([...embedding.parameters].map(([name, value]) => [name, restore(value)])),
  };
}

function readRawFiles(): void {
  const raw = (url: URL): URL => {
    const nested = parseReplayAddress(url.href);
    return nested ? new URL(formatReplayAddress({ ...nested, modifier: RAW })) : url;
  };
  window.rebrewEnvironment = {
    fetch: (url, method) => fetchFile(raw(url), method),
    fetchNow: (url, method) => fetchFileNow(raw(url), method),
    ...window.rebrewEnvironment,
  };
}

/** Installs the host in a page of another replay system, with the settings that the page's address tells. */
export function installInReplay(script: HTMLScriptElement): void {
  const page = parseReplayAddress(location.pathname);
  if (!page || !URL.canParse(page.original)) return void installHost(script);
  const replayed = (original: string): string => formatReplayAddress({ ...page, original });
  const origin = new URL('/', page.original).href;
  const given = JSON.parse(script.dataset.rebrew ?? '{}');
  script.dataset.rebrew = JSON.stringify({ origins: [origin], root: replayed(origin), rules: [], ...given });
  readRawFiles();
  // An applet's link to another site leads to that site's capture.
  divertDepartures(({ url }) => {
    const isLive = /^https?:/.test(url.protocol) && url.origin !== location.origin;
    return isLive ? { url: new URL(replayed(url.href), location.href) } : undefined;
  });
  const restoreAndApply: typeof applyRules = (tag, rules) => applyRules(asWritten(tag, page), rules);
  installHost(script);
  window.Rebrew?.provide('rules', restoreAndApply);
}
