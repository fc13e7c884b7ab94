import { createHash } from 'node:crypto';
import mime from 'mime';
import { isPageType, typeByName } from '../sources/media-types.ts';

export const INDEX_PAGE = 'index.html';
/** File systems allow 255 bytes, and an ending or a number may be added. */
const MAX_NAME_BYTES = 240;
const KEPT_OF_LONG_NAME = 40;
/** Web hosts run a file with such an ending, Apache even where another follows it. */
const RUN_BY_HOSTS = /\.(?=(?:php\d?|pht(?:ml?)?|phar|as[hmp]x|asp|jsp|cfml?|cgi|pl|py|shtml?)(?:[.@]|$))/gi;
const FORBIDDEN = /[<>:"|?*\\/\p{Cc}]|[. ]$/gu;

/** A name that every common file system and web host takes. */
function portable(name: string): string {
  const plain = name.replace(FORBIDDEN, '_');
  if (Buffer.byteLength(plain) <= MAX_NAME_BYTES) return plain;
  const digest = createHash('sha1').update(name).digest('hex');
  return `${[...plain].slice(0, KEPT_OF_LONG_NAME).join('')}-${digest}${/\.\w{1,5}$/.exec(plain)?.[0] ?? ''}`;
}

/** A static host knows a file by its name alone, so the name must hold the query and tell the type. */
export function fileNameFor(name: string, query: string, type: string): string {
  const stem = ((name || 'index') + query.replace('?', '@')).replace(RUN_BY_HOSTS, '_');
  if (isPageType(type)) return portable(/\.x?html?$/i.test(stem) ? stem : `${stem}.html`);
  const ending = stem === name || typeByName(stem) === type ? undefined : mime.getExtension(type);
  return portable(ending ? `${stem}.${ending}` : stem);
}

/** Hands out paths, so that no file takes the place of another or of a folder. */
export class FileNames {
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();
  readonly #key: (path: string) => string;

  /** `foldsCase` tells whether the disk takes `A` and `a` for one name. */
  constructor(foldsCase: boolean) {
    this.#key = (path) => (foldsCase ? path.normalize().toLowerCase() : path);
  }

  claim(folders: readonly string[], name: string): string {
    let folder = '';
    for (const wanted of folders) {
      folder += portable(wanted);
      while (this.#files.has(this.#key(folder))) folder += '~';
      this.#folders.add(this.#key(folder));
      folder += '/';
    }
    let path = folder + name;
    for (let count = 2; this.#files.has(this.#key(path)) || this.#folders.has(this.#key(path)); count++) {
      path = folder + name.replace(/(?=\.[^.]*$)|$/, `~${count}`);
    }
    this.#files.add(this.#key(path));
    return path;
  }
}
