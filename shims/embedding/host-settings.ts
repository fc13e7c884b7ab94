/** `--engine`: `auto` prefers a port and falls back to bytecode; the others allow only the one named. */
export type EnginePreference = 'auto' | 'port' | 'bytecode';

/** What the server tells the host, as JSON in the `data-rebrew` attribute of the host's script tag. */
export interface HostSettings {
  readonly engine: EnginePreference;
  /** The addresses that the site had, each ending in `/`. The first is the one that applets see. */
  readonly origins: readonly string[];
  /** The path at which the site's root is served, ending in `/`. */
  readonly root: string;
  /** Where an archive has several sites, their hosts without `www.`. Their files lie below `_rebrew/site/HOST/`. */
  readonly neighbours?: readonly string[];
}
