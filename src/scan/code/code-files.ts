import { LRUCache } from 'lru-cache';
import { IS_WEB_PAGE, isPageInPlaceOfCode, openArchive } from '../../../shims/jvm/class-file/class-places.ts';
import type { FormatError } from '../../../shims/jvm/class-file/format-error.ts';
import { Jar, MAX_ENTRY_BYTES } from '../../../shims/jvm/class-file/jar.ts';
import { MEGABYTE } from '../../server/rewriter.ts';
import type { NoContent, SiteReader } from '../site-reader.ts';
import { OwnClass, orFormatError } from './own-class.ts';

const MAX_ARCHIVE_BYTES = 128 * MEGABYTE;
const KEPT_ARCHIVE_BYTES = 64 * MEGABYTE;
/** Parsed, a class takes about ten times the room of its file. */
const KEPT_CLASS_BYTES = 6 * MEGABYTE;
/** What keeping anything costs, even the news of a loss. */
const ENTRY_BYTES = 256;

/** A file that is not there as code. `isPage`: a web page has its name. */
export interface NoCode extends NoContent {
  readonly isPage?: boolean;
}

export type ClassReading = OwnClass | FormatError | NoCode;

interface Kept<T> {
  readonly value: T;
  readonly size: number;
}

function cacheOf<T>(maxSize: number): LRUCache<string, Kept<T>> {
  return new LRUCache({ maxSize, sizeCalculation: ({ size }) => Math.min(size + ENTRY_BYTES, maxSize) });
}

async function keep<T>(cache: LRUCache<string, Kept<T>>, key: string, read: () => Promise<Kept<T>>): Promise<T> {
  const kept = cache.get(key) ?? (await read());
  cache.set(key, kept);
  return kept.value;
}

/** A site's archives and class files. Those that applets share are read once, as far as a fixed amount of memory goes. */
export class CodeFiles {
  readonly #site: SiteReader;
  readonly #archives = cacheOf<Jar | NoCode>(KEPT_ARCHIVE_BYTES);
  readonly #classes = cacheOf<ClassReading>(KEPT_CLASS_BYTES);

  constructor(site: SiteReader) {
    this.#site = site;
  }

  archive(url: URL): Promise<Jar | NoCode> {
    return keep(this.#archives, url.href, async () => {
      const file = await this.#site.readWhole(url, MAX_ARCHIVE_BYTES);
      if (!file.found) return { value: file, size: 0 };
      const opened = openArchive(file.bytes);
      if (opened instanceof Jar) return { value: opened, size: file.bytes.length };
      const cause = opened === IS_WEB_PAGE ? { isPage: true } : { fault: opened.replace(/^damaged: /, '') };
      return { value: { found: false, ...cause }, size: 0 };
    });
  }

  packedClass(url: URL, jar: Jar, path: string): Promise<ClassReading> {
    return keep(this.#classes, `${url.href} ${path}`, async () => {
      const bytes = orFormatError(() => jar.read(path) ?? new Uint8Array());
      return bytes instanceof Uint8Array ? parsed(bytes) : { value: bytes, size: 0 };
    });
  }

  looseClass(url: URL): Promise<ClassReading> {
    return keep(this.#classes, url.href, async () => {
      const file = await this.#site.readWhole(url, MAX_ENTRY_BYTES);
      if (!file.found) return { value: file, size: 0 };
      return isPageInPlaceOfCode(file.bytes) ? { value: { found: false, isPage: true }, size: 0 } : parsed(file.bytes);
    });
  }
}

/** The bytes are copied, so that a class does not keep its whole archive in memory. */
function parsed(bytes: Uint8Array): Kept<ClassReading> {
  return { value: orFormatError(() => new OwnClass(Uint8Array.from(bytes))), size: bytes.length };
}
