import { bareHost, NEIGHBOURS } from '../../shims/embedding/addresses.ts';
import type { AppletRule } from '../../shims/embedding/host-settings.ts';

/** The version of the file's format. Every later release must still read it. */
export const FORMAT_VERSION = 1;

/** An entry of `applets`. Without `page` it holds for every page. */
export interface PageRule extends AppletRule {
  /** A path from the site's root, without escapes. `*` stands for any characters. */
  readonly page?: string | undefined;
}

/** An entry of `files`. Both paths count from the site's root and have no escapes. Folders end in `/`. */
export interface Alias {
  readonly lost: string;
  readonly found: string;
  /** Its file, line and column, for messages. */
  readonly place: string;
}

/** How a source is mended without being touched. */
export interface Configuration {
  /** The absolute path of a folder to lay over the source. */
  readonly overlay?: string | undefined;
  readonly files: readonly Alias[];
  readonly applets: readonly PageRule[];
}

/** The same, with the paths that were given as the main site's old addresses counted from its root. */
export function forMainSite(config: Configuration, origins: readonly string[]): Configuration {
  const folders = origins.map((origin) => new URL(origin)).map((url) => NEIGHBOURS + bareHost(url) + url.pathname);
  const local = (path: string): string => path.slice(folders.find((folder) => path.startsWith(folder))?.length);
  return {
    ...config,
    files: config.files.map(({ lost, found, place }) => ({ lost: local(lost), found: local(found), place })),
    applets: config.applets.map((rule) => ({ ...rule, page: rule.page && local(rule.page) })),
  };
}
