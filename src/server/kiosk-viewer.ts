import { Readable } from 'node:stream';
import { isPageType } from '../sources/media-types.ts';
import type { Outcome, Visit } from './exchange.ts';
import { viewerPage } from './own-pages.ts';
import type { SiteRouter } from './site-router.ts';

/** An answer to these has no type, or no whole body. */
const CONDITIONS = /^(?:if-|range$)/;

/**
 * A picture or a text that fills the window could have no home button, and a download would open a window. So where a
 * browser asks for one as its top document, it gets a page that shows the file.
 */
export async function respondInKiosk(visit: Visit, router: SiteRouter): Promise<Outcome> {
  const isTop = visit.field('sec-fetch-dest') === 'document';
  const field: Visit['field'] = (name) => (CONDITIONS.test(name) ? undefined : visit.field(name));
  const outcome = await router.respond(isTop ? { ...visit, field } : visit);
  const type = outcome.fields['content-type']?.split(';')[0]?.trim().toLowerCase();
  if (type === undefined || isPageType(type)) return outcome;
  if (isTop && outcome.body instanceof Readable) outcome.body.on('error', () => undefined).destroy();
  const chosen = isTop ? viewerPage(visit.address, type) : outcome;
  return { ...chosen, fields: { ...chosen.fields, vary: 'accept-encoding, sec-fetch-dest' } };
}
