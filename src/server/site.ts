import type { HostSettings } from '../../shims/embedding/host-settings.ts';
import type { PageScript } from '../rewrite/rewrite-page.ts';
import { withoutOldFolder } from '../rewrite/served-path.ts';
import { discard, isMissing, type Source } from '../sources/source.ts';
import { type DocumentCache, Documents, serveDocument } from './documents.ts';
import { type Outcome, redirectTo, type Visit } from './exchange.ts';
import { listingPage, missingPage } from './own-pages.ts';
import { Relay } from './relay.ts';
import type { Rewriter } from './rewriter.ts';
import { serveFile } from './serve-file.ts';

export interface SiteOptions {
  readonly source: Source;
  readonly settings: HostSettings;
  /** The URL path of the scripts that pages load, ending in `/`. */
  readonly assets: string;
  readonly scripts?: readonly PageScript[];
  readonly rewriter: Rewriter;
  readonly cache?: DocumentCache;
}

/** One archived site as we serve it. It knows nothing of sockets or host names, so a server can hold several. */
export class Site {
  readonly #settings: HostSettings;
  readonly #documents: Documents;
  readonly #relay: Relay;

  constructor({ source, settings, assets, scripts, rewriter, cache }: SiteOptions) {
    this.#settings = settings;
    this.#documents = new Documents(rewriter, { assets, settings, scripts }, cache);
    this.#relay = new Relay(source, this.#documents, settings);
  }

  async respond(visit: Visit): Promise<Outcome> {
    const answer = await this.#relay.ask(visit);
    if (answer.kind === 'unchanged') return serveDocument(visit, answer.document, answer.fields);
    const elsewhere = isMissing(answer) ? withoutOldFolder(visit.address, this.#settings) : undefined;
    if (elsewhere !== undefined) {
      discard(answer);
      return redirectTo(elsewhere);
    }
    switch (answer.kind) {
      case 'file':
        return serveFile(visit, answer, this.#documents);
      case 'reply':
        return this.#relay.serve(visit, answer);
      case 'moved':
        return redirectTo(answer.path + visit.address.query);
      case 'listing':
        return listingPage(visit.address, answer);
      case 'missing':
        return missingPage(visit, answer);
    }
  }
}
