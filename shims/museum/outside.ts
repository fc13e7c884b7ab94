import { OUTSIDE_PATH } from '../embedding/museum-settings.ts';

/** The server's page for an address that is not its own. It leads on where the archive holds that address after all. */
export function outsidePage({ href }: URL): URL {
  return new URL(`${OUTSIDE_PATH}?url=${encodeURIComponent(href)}`, location.origin);
}
