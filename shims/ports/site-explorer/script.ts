import { type DataProblem, quote, TREE_LIMITS } from '../data-problems.ts';
import { parseInteger } from '../hermit-style/parameters.ts';

export interface Delimiters {
  readonly open: string;
  readonly close: string;
  /** Between caption, link and hint. */
  readonly field: string;
  /** Between the caption and its icon numbers. */
  readonly icon: string;
}

export const DEFAULT_DELIMITERS: Delimiters = { open: '{', close: '}', field: '+', icon: ',' };

/** A button, a folder or an item. */
export interface Entry {
  readonly label: string;
  /** Counted from 1, with 0 for none: at rest, and when selected, open or visited. */
  readonly icons: readonly [number, number];
  /** Marked with `~`: it starts selected, open or visited. */
  readonly preset: boolean;
  readonly link: string | undefined;
  readonly target: string | undefined;
  readonly hint: string | undefined;
  readonly folder: boolean;
  readonly children: Entry[];
}

export interface Script {
  readonly buttons: readonly Entry[];
  /** Button n shows menu n. A menu is all that lies between two /BUTTON tags, inside its button or not. */
  readonly menus: readonly (readonly Entry[])[];
  readonly problems: readonly DataProblem[];
}

/** One character is the format's placeholder for nothing. */
export function meaningful(text: string | undefined): string | undefined {
  return text !== undefined && text.length > 1 ? text : undefined;
}

/** Empty fields vanish, as with Java's StringTokenizer; blank ones keep their place. */
function split(text: string, delimiter: string): string[] {
  return text
    .split(delimiter)
    .filter(Boolean)
    .map((field) => field.trim());
}

function parseEntry(content: string, delimiters: Delimiters, folder: boolean): Entry {
  const [captionField = '', linkField = '', hint] = split(content, delimiters.field);
  const [caption = '', ...numbers] = split(captionField, delimiters.icon);
  const [first = 0, second = first] = numbers.map((number) => Math.max(0, parseInteger(number) ?? 0));
  const [link, target] = split(linkField, ',').map(meaningful);
  const preset = caption.startsWith('~');
  const label = preset ? caption.slice(1) : caption;
  const icons = [first, second] as const;
  return { label, icons, preset, link, target, hint: hint === '=' ? label : meaningful(hint), folder, children: [] };
}

class ScriptBuilder implements Script {
  readonly buttons: Entry[] = [];
  readonly menus: Entry[][] = [[]];
  readonly problems: DataProblem[] = [];
  /** The line on which the tag in hand starts. */
  line = 1;
  readonly #delimiters: Delimiters;
  readonly #openFolders: { readonly entry: Entry; readonly line: number }[] = [];
  #entryCount = 0;

  constructor(delimiters: Delimiters) {
    this.#delimiters = delimiters;
  }

  get refused(): boolean {
    return this.problems.at(-1)?.kind === 'limit';
  }

  note(kind: DataProblem['kind'], cause: string, line = this.line): void {
    this.problems.push({ line, cause, kind });
  }

  /** A tag is known by its first two characters. */
  addTag(tag: string): void {
    const kind = tag.slice(0, 2).toUpperCase();
    const space = tag.indexOf(' ');
    if (++this.#entryCount > 2 * TREE_LIMITS.entries) this.note('limit', `more than ${2 * TREE_LIMITS.entries} tags`);
    else if (kind === '/B') this.#endMenu();
    else if (kind === '/F') this.#endFolder();
    else if (!['BU', 'FO', 'IT'].includes(kind)) this.note('loss', `${quote(tag)} is no BUTTON, FOLDER or ITEM`);
    else if (space < 0) this.note('loss', `${quote(tag)} has no caption`);
    else this.#addEntry(parseEntry(tag.slice(space + 1), this.#delimiters, kind === 'FO'), kind === 'BU');
  }

  closeFolders(): void {
    for (const { entry, line } of this.#openFolders.splice(0)) {
      this.note('slip', `the FOLDER ${quote(entry.label)} has no /FOLDER`, line);
    }
  }

  #addEntry(entry: Entry, isButton: boolean): void {
    if (isButton) {
      if (this.buttons.length === this.menus.length) this.note('slip', 'the BUTTON before this one has no /BUTTON');
      this.buttons.push(entry);
      return;
    }
    (this.#openFolders.at(-1)?.entry.children ?? this.menus.at(-1))?.push(entry);
    if (entry.folder && this.#openFolders.push({ entry, line: this.line }) > TREE_LIMITS.depth) {
      this.note('limit', `folders nest more than ${TREE_LIMITS.depth} deep`);
    }
  }

  #endFolder(): void {
    if (!this.#openFolders.pop()) this.note('slip', 'this /FOLDER has no FOLDER to close');
  }

  #endMenu(): void {
    this.closeFolders();
    this.menus.push([]);
  }
}

/** Reads a configuration script. Lines are joined with nothing between them, and text outside tags is ignored. */
export function parseScript(text: string, delimiters = DEFAULT_DELIMITERS): Script {
  const script = new ScriptBuilder(delimiters);
  if (text.length > TREE_LIMITS.characters) script.note('limit', `more than ${TREE_LIMITS.characters} characters`);
  let counted = 0;
  for (let start = text.indexOf(delimiters.open); start >= 0 && !script.refused; ) {
    for (; counted < start; counted++) if (text[counted] === '\n') script.line++;
    const end = text.indexOf(delimiters.close, start + 1);
    if (end < 0) {
      script.note('loss', `this tag has no closing ${delimiters.close}`);
      break;
    }
    const tag = text.slice(start + 1, end).replace(/[\r\n]/g, '');
    if (tag.includes(delimiters.open))
      script.note('slip', `this tag runs into the next: a ${delimiters.close} may be lost`);
    script.addTag(tag.trim());
    start = text.indexOf(delimiters.open, end + 1);
  }
  if (!script.refused) script.closeFolders();
  return script;
}
