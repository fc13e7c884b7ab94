import { resolveReference } from '../../shims/embedding/addresses.ts';
import { isWebPage } from '../../shims/embedding/decode-text.ts';
import type { Embedding } from '../../shims/embedding/embedding.ts';
import { SNIFF_BYTES } from '../sources/media-types.ts';
import type { FileIndex } from './file-index.ts';
import type { Findings } from './findings.ts';
import type { SiteReader } from './site-reader.ts';

export const MAX_NAMED_FILES = 1000;
const MAX_NAME_LENGTH = 200;
/** Where a source cannot list its files, this many of the folders that an applet names are tried. */
const MAX_GUESSED_FOLDERS = 8;
const MEDIA = 'gif|jpe?g|png|bmp|xbm|au|wav|aiff?|midi?|snd';
/** A whole name with a known ending. `_on.gif` and `1.gif` are more often the end of a name that code puts together. */
const FILE_NAME = new RegExp(
  `^(?:[^\\s"'<>*?%=]*[/\\\\])?[\\p{L}\\d][\\p{L}\\d_.~$+()-]*\\.(?:${MEDIA}|txt|dat|cfg|ini|csv|xml)$`,
  'iu',
);
const MEDIA_NAME = new RegExp(`\\.(?:${MEDIA})$`, 'i');
const FOLDER_NAME = /^[\w./-]+\/$|^(?:ima?ge?s?|pics|graphics|sounds?|audio|data)$/i;
/** The tag's own attributes, and parameters that hold links. */
const NOT_A_FILE_TO_LOAD = /^(?:alt|title|name|id|style)$|^(?!.*(?:im[ag]|pic|sound|audio)).*(?:url|link|href)/;

function isFileName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && FILE_NAME.test(text);
}

/** The pictures and sounds in a list. */
export function mediaIn(list: string): string[] {
  const entries = list.split(/[|,;{}\n]/).map((entry) => entry.trim());
  return entries.filter((entry) => isFileName(entry) && MEDIA_NAME.test(entry));
}

/** The files that parameters name, alone or in lists. Within a list, a data file is more likely a link's target. */
export function filesInParameters({ parameters }: Embedding): string[] {
  return [...parameters].flatMap(([name, value]) => {
    if (NOT_A_FILE_TO_LOAD.test(name)) return [];
    return /[|,;]/.test(value) ? mediaIn(value) : [value.trim()].filter(isFileName);
  });
}

/** The files that string constants name. One with a host is as likely a link as a file to load. */
export function filesInStrings(strings: readonly string[]): string[] {
  return strings.filter((text) => isFileName(text) && !/:|^(?:\d+|.)\.\w+$/.test(text));
}

/** The texts that look like a folder's name, each with its last slash. */
export function foldersIn(texts: readonly string[]): string[] {
  const folders = texts.filter((text) => FOLDER_NAME.test(text)).map((folder) => folder.replace(/\/?$/, '/'));
  return [...new Set(folders)].slice(0, MAX_GUESSED_FOLDERS);
}

/** Where an applet's files may be. */
export interface Surroundings {
  /** What names count from, the likeliest first. */
  readonly bases: readonly URL[];
  /** The names of the files in its archives. */
  readonly packed: readonly string[];
  /** Those that its parameters and string constants name. */
  readonly folders: readonly string[];
}

export function lastName(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}

/** Looks for the pictures, sounds and data files that an applet names. */
export class NamedFiles {
  readonly #site: SiteReader;
  readonly #index: FileIndex;
  readonly #findings: Findings;

  constructor(site: SiteReader, index: FileIndex, findings: Findings) {
    this.#site = site;
    this.#index = index;
    this.#findings = findings;
  }

  /** Notes the loss of a file that is at none of its addresses. */
  async expect(urls: readonly URL[]): Promise<void> {
    const [first] = urls;
    if (!first) return;
    let fault: string | undefined;
    for (const url of urls) {
      const file = await this.#site.read(url, SNIFF_BYTES);
      if (file.found && (!isWebPage(file.bytes) || /\.s?html?$/i.test(url.pathname))) return;
      fault ??= file.found ? undefined : file.fault;
    }
    this.#findings.lack(first, { found: false, ...(fault && { fault }) });
  }

  /** Code may put any folder before a name, so one counts as lost only if nothing of that name is near the applet. */
  async expectNearby(names: readonly string[], { bases, packed, folders }: Surroundings): Promise<void> {
    const packedNames = new Set(packed);
    const prefixes = ['', ...(this.#site.source.list ? [] : folders)];
    const homes = bases.map((base) => this.#site.served(new URL('.', base)));
    for (const name of [...new Set(names)].slice(0, MAX_NAMED_FILES)) {
      if (packedNames.has(lastName(name))) continue;
      const urls = prefixes.flatMap((folder) => bases.flatMap((base) => resolveReference(folder + name, base) ?? []));
      if (!urls[0] || !this.#site.holds(urls[0])) continue;
      const namesakes = this.#index.namesakesOf(urls[0]).map((path) => this.#site.at(path));
      await this.expect([...urls, ...namesakes.filter((url) => homes.some((home) => this.#isBelow(url, home)))]);
    }
  }

  #isBelow(url: URL, folder: URL): boolean {
    return (
      folder.pathname === '/' ||
      this.#site.nameOf(url).toLowerCase().startsWith(this.#site.nameOf(folder).toLowerCase())
    );
  }
}
