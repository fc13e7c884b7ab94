// The names under which wget saves what it fetches.
import { type Address, fileNameOf } from '../address.ts';
import { type FileTree, treeSource } from '../file-tree.ts';
import { mayBePage } from '../media-types.ts';
import { type Name, nameFromSegment, pathOf } from '../names.ts';
import type { Source, StoredFile } from '../source.ts';

/** What `--adjust-extension` adds. */
const ADDED_ENDINGS = ['', '.html', '.css'];
const BACKUP = '.orig';
/** Bytes that wget leaves escaped in a name, on Unix and on Windows; and what it writes there for `?`. */
const SYSTEMS = [
  { unsafe: /[^ -.0-~\x80-\xff]/g, queryMark: '?' },
  { unsafe: /[^ -~\x80-\xff]|[/\\|:?"*<>]/g, queryMark: '@' },
] as const;

/** The file with one of some names in an address's folder. */
function fileBeside(tree: FileTree, address: Address, names: readonly Name[]): StoredFile | undefined {
  const folder = fileNameOf(address) ? address.names.slice(0, -1) : address.names;
  for (const name of names) {
    const entry = tree.entry([...folder, name]);
    if (entry?.kind === 'file') return entry;
  }
  return undefined;
}

function namesWithQuery(address: Address): Name[] {
  const query = address.query.slice(1);
  return SYSTEMS.flatMap(({ unsafe, queryMark }) => {
    const stem = (fileNameOf(address) || 'index.html') + queryMark;
    const saved = nameFromSegment(query).replace(unsafe, (byte) => pathOf([byte]).slice(1));
    return [...new Set([saved, query])].flatMap((spelling) => ADDED_ENDINGS.map((ending) => stem + spelling + ending));
  });
}

/** A query is no part of the name that gives a file its type, but an ending added after it is. */
function typedWithoutQuery(file: StoredFile): StoredFile {
  const name = file.name.replace(/(?:\?|(?<=\.\w{1,5})@(?=.*=)).*?(\.html|\.css)?$/s, '$1');
  return name === file.name ? file : { ...file, name };
}

/** Serves a tree, in which `a.php?b=c` may be a file's name. */
export function savedSite(tree: FileTree): Source {
  const site = treeSource(tree);
  return {
    ...site,
    async get(address) {
      const answer = (address.query && fileBeside(tree, address, namesWithQuery(address))) || (await site.get(address));
      return answer.kind === 'file' ? typedWithoutQuery(answer) : answer;
    },
  };
}

/** A page that was saved with `.html` added, or under its escaped name. */
export function renamedFile(tree: FileTree, address: Address): StoredFile | undefined {
  const name = fileNameOf(address);
  const escaped = address.path.replace(/.*\//, '');
  return name ? fileBeside(tree, address, mayBePage(name) ? [escaped, `${name}.html`] : [escaped]) : undefined;
}

/**
 * Gives pages as they were before `--convert-links`, where `--backup-converted` kept them. The conversion spoils an
 * applet's CODE, which it takes for a link from the page.
 */
export function preferringBackups(tree: FileTree): FileTree {
  return {
    entry(names) {
      const entry = tree.entry(names);
      const name = names.at(-1) ?? '';
      if (name.endsWith(BACKUP) && entry?.kind === 'file') return undefined;
      if (entry?.kind !== 'file' || !(mayBePage(name) || name.endsWith('.css'))) return entry;
      const backups = [name, name.replace(/\.html$/, '')].map((stem) =>
        tree.entry([...names.slice(0, -1), stem + BACKUP]),
      );
      const backup = backups.find((candidate) => candidate?.kind === 'file');
      return backup?.kind === 'file' ? { ...backup, name: entry.name } : entry;
    },
  };
}
