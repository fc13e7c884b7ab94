import { bareHost } from '../../../shims/embedding/addresses.ts';
import { refuseBomb } from '../bytes/inflate.ts';
import type { Damage } from '../bytes/pieces.ts';
import { webAddress } from '../locations.ts';
import { mayBePage } from '../media-types.ts';
import type { OpeningOptions } from '../opening.ts';
import { type CaptureIndex, lineOf, packLines, type SiteSummary } from './capture-index.ts';
import { DAY_DIGITS } from './dates.ts';
import { OK } from './http-message.ts';
import { keyOf } from './keys.ts';
import { piecesOf, type RecordFile } from './record-file.ts';
import { RecordScanner, type ScanListener, type ScannedRecord } from './record-scanner.ts';

const MEGABYTE = 2 ** 20;
const READ_AHEAD_BYTES = 2 * MEGABYTE;
const MAX_NAMED_DAMAGE = 20;
const NOT_MODIFIED = 304;
const UNDATED = '19700101';

class IndexBuilder implements ScanListener {
  readonly #lines: string[] = [];
  readonly #sites = new Map<string, SiteSummary>();
  readonly #sitesWithPages = new Set<SiteSummary>();
  readonly #damage: Damage[] = [];
  #damageCount = 0;
  #longestSkip = 0;

  record({ head, start, skip, length, status: stated = OK, isDamaged }: ScannedRecord): void {
    const url = head.kind === 'other' ? undefined : webAddress(head.url);
    if (!url) return;
    const isRevisit = head.kind === 'revisit';
    const status = head.kind === 'resource' || (isRevisit && stated === NOT_MODIFIED) ? OK : stated;
    if (status === NOT_MODIFIED) return;
    const host = bareHost(url);
    const timestamp = head.timestamp || UNDATED;
    const key = keyOf(host, url.pathname, url.search);
    const kind = isDamaged ? 'damaged' : isRevisit ? 'revisit' : 'body';
    const digest = head.digest.replaceAll('\t', '');
    this.#lines.push(lineOf({ key, timestamp, status, kind, start, skip, length, digest, url: url.href }));
    this.#longestSkip = Math.max(this.#longestSkip, skip);
    this.#summarise(host, url, timestamp.slice(0, DAY_DIGITS), status === OK && !isDamaged);
  }

  damage(damage: Damage): void {
    if (this.#damageCount++ < MAX_NAMED_DAMAGE) this.#damage.push(damage);
  }

  finish(): CaptureIndex {
    const sites = [...new Set([...this.#sitesWithPages, ...this.#sites.values()])];
    const summary = { sites, damage: this.#damage, damageCount: this.#damageCount, longestSkip: this.#longestSkip };
    return { summary, lines: packLines(this.#lines) };
  }

  #summarise(host: string, url: URL, day: string, isGood: boolean): void {
    const site = this.#sites.get(host) ?? { host, origin: `${url.origin}/`, days: [] };
    this.#sites.set(host, site);
    if (site.days.lastIndexOf(day) < 0) site.days.push(day);
    if (site.startPage || !isGood || url.pathname.includes('/.') || !mayBePage(url.pathname.replace(/.*\//, '')))
      return;
    site.origin = `${url.origin}/`;
    site.startPage = url.pathname.replace(/^\/+/, '/') + url.search;
    this.#sitesWithPages.add(site);
  }
}

/** Reads a file once from end to end. */
export async function buildIndex(file: RecordFile, { progress }: OpeningOptions): Promise<CaptureIndex> {
  const { name, size } = file.bytes;
  const builder = new IndexBuilder();
  const scanner = new RecordScanner(file, builder);
  let inflated = 0;
  for await (const piece of piecesOf(file, 0, READ_AHEAD_BYTES)) {
    if ('cause' in piece) {
      scanner.interrupt(piece);
      continue;
    }
    inflated += piece.data.length;
    refuseBomb(name, piece.reached, inflated);
    scanner.push(piece);
    progress?.(`Indexing ${name} (MB)`, Math.ceil(piece.reached / MEGABYTE), Math.ceil(size / MEGABYTE));
  }
  scanner.end();
  return builder.finish();
}
