import type { HostSettings } from '../../shims/embedding/host-settings.ts';

/** How many of an archive's hosts every page is told, for the addresses in its applets' data files. */
const ALWAYS_TOLD = 32;
const NAMED_HOST = /[/\\]{2}(?:www\.)?([\w.-]+(?::(?!(?:80|443)\b)\d+)?)/gi;

/** A crawl may hold thousands of hosts, so a page is told the first few and those that it names. */
export function settingsFor(page: Buffer, settings: HostSettings): HostSettings {
  const { neighbours } = settings;
  if (!neighbours || neighbours.length <= ALWAYS_TOLD) return settings;
  const named = new Set(Array.from(page.toString('latin1').matchAll(NAMED_HOST), ([, host]) => host?.toLowerCase()));
  return { ...settings, neighbours: neighbours.filter((host, rank) => rank < ALWAYS_TOLD || named.has(host)) };
}
