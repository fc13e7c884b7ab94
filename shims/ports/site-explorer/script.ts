import type { Complain } from '../../widgets/data-problems.ts';
import { checkLimit } from '../../widgets/tree/tree-limits.ts';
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
  /** Mistakes that the original passed over, with the same result as here. */
  readonly slips: readonly Parameters<Complain>[];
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
  const [first = 0, second = 0] = numbers.map((number) => Math.max(0, parseInteger(number) ?? 0));
  const [link, ...targets] = split(linkField, ',').map(meaningful);
  const target = targets.find(Boolean);
  const preset = caption.startsWith('~');
  const label = preset ? caption.slice(1) : caption;
  const icons = [first, second || first] as const;
  return { label, icons, preset, link, target, hint: hint === '=' ? label : meaningful(hint), folder, children: [] };
}

class ScriptBuilder implements Script {
  readonly buttons: Entry[] = [];
  readonly menus: Entry[][] = [[]];
  readonly slips: Parameters<Complain>[] = [];
  readonly #delimiters: Delimiters;
  readonly #complain: Complain;
  readonly #openFolders: { readonly entry: Entry; readonly line: number }[] = [];
  /** The menus after the first that are not empty, and where their entries begin. */
  readonly #laterMenus: [index: number, line: number][] = [];
  #entryCount = 0;
  #mistakeCount = 0;

  constructor(delimiters: Delimiters, complain: Complain) {
    this.#delimiters = delimiters;
    this.#complain = complain;
  }

  /** A tag is known by its first two characters. A closing tag too many is no mistake: most real scripts have some. */
  addTag(tag: string, line: number): void {
    const { open, close } = this.#delimiters;
    const kind = tag.slice(0, 2).toUpperCase();
    const space = tag.indexOf(' ');
    if (tag.includes(open)) this.slips.push([line, `this tag runs into the next, so a ${close} may be lost`]);
    if (kind === '/B') this.#endMenu();
    else if (kind === '/F') this.#openFolders.pop();
    else if (kind === '/I') return;
    else if (!['BU', 'FO', 'IT'].includes(kind)) this.#drop(line, `"${tag}" is no BUTTON, FOLDER or ITEM`);
    else if (space < 0) this.#drop(line, `"${tag}" has no caption`);
    else this.#addEntry(parseEntry(tag.slice(space + 1), this.#delimiters, kind === 'FO'), kind === 'BU', line);
    checkLimit('mistakes', this.#mistakeCount + this.slips.length, line);
  }

  finish(): Script {
    this.#closeFolders();
    for (const [index, line] of this.#laterMenus) {
      if (index >= this.buttons.length) this.slips.push([line, 'no BUTTON shows the entries that start here']);
    }
    return this;
  }

  #closeFolders(): void {
    for (const { entry, line } of this.#openFolders.splice(0)) {
      this.slips.push([line, `the FOLDER "${entry.label}" has no /FOLDER`]);
    }
  }

  #drop(line: number, cause: string): void {
    this.#mistakeCount++;
    this.#complain(line, cause);
  }

  #addEntry(entry: Entry, isButton: boolean, line: number): void {
    checkLimit('entries', ++this.#entryCount, line);
    if (isButton) {
      if (this.buttons.length >= this.menus.length) this.slips.push([line, 'the BUTTON before this has no /BUTTON']);
      this.buttons.push(entry);
      return;
    }
    if (this.menus.length > 1 && this.menus.at(-1)?.length === 0) this.#laterMenus.push([this.menus.length - 1, line]);
    (this.#openFolders.at(-1)?.entry.children ?? this.menus.at(-1))?.push(entry);
    if (entry.folder) checkLimit('levels of nesting', this.#openFolders.push({ entry, line }), line);
  }

  #endMenu(): void {
    this.#closeFolders();
    checkLimit('entries', this.menus.push([]));
  }
}

/** Reads a configuration script. Lines are joined with nothing between them, and text outside tags is ignored. */
export function parseScript(text: string, delimiters: Delimiters, complain: Complain): Script {
  checkLimit('characters', text.length);
  const script = new ScriptBuilder(delimiters, complain);
  let line = 1;
  let counted = 0;
  for (let start = text.indexOf(delimiters.open); start >= 0; ) {
    for (; counted < start; counted++) if (text[counted] === '\n') line++;
    const end = text.indexOf(delimiters.close, start + 1);
    if (end < 0) {
      complain(line, `this tag has no closing ${delimiters.close}`);
      break;
    }
    checkLimit('characters in one entry', end - start, line);
    script.addTag(
      text
        .slice(start + 1, end)
        .replace(/[\r\n]/g, '')
        .trim(),
      line,
    );
    start = text.indexOf(delimiters.open, end + 1);
  }
  return script.finish();
}
