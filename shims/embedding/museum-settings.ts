// What the server and the museum's scripts agree on.

/** The page that stands in for an address outside the archive, which its query gives as `url`. */
export const OUTSIDE_PATH = '/_rebrew/outside';

/** Schemes that ask nothing of the network. A `mailto:` link opens the visitor's own program. */
export const LOCAL_SCHEME = /^(?:javascript|about|data|blob|mailto):/i;

/** What the server tells kiosk.js, as JSON in the `data-rebrew` attribute of its script tag. */
export interface KioskSettings {
  /** The address of the start page. */
  readonly home: string;
  /** Seconds without a visitor, after which the start page returns; 0 for never. */
  readonly idle: number;
  readonly zoom: number | 'auto';
}
