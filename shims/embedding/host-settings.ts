/** `--engine`: `auto` prefers a port and falls back to bytecode; the others allow only the one named. */
export const ENGINES = ['auto', 'port', 'bytecode'] as const;
export type EnginePreference = (typeof ENGINES)[number];

/** What the configuration says of some of a page's applets. */
export interface AppletRule {
  /** As in CODE. Without it the rule is for them all. */
  readonly code?: string | undefined;
  readonly engine?: EnginePreference | undefined;
  /** The id of a port. */
  readonly port?: string | undefined;
  /** By lower-case name. Null takes one away. */
  readonly parameters?: Readonly<Record<string, string | null>> | undefined;
}

/** What the server tells the host, as JSON in the `data-rebrew` attribute of the host's script tag. */
export interface HostSettings {
  readonly engine: EnginePreference;
  /** The addresses that the site had, each ending in `/`. The first is the one that applets see. */
  readonly origins: readonly string[];
  /** The path at which the site's root is served, ending in `/`. It may count from the page. */
  readonly root: string;
  /** The configuration's rules for this page, where it has any. */
  readonly rules?: readonly AppletRule[];
  /** Where an archive has several sites, their hosts without `www.`. Their files lie below `_rebrew/site/HOST/`. */
  readonly neighbours?: readonly string[];
}
