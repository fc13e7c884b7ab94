/** Far above the few thousand unclosed `<font>` tags of the sloppiest real pages. */
export const MAX_DEPTH = 20_000;

export class NestingError extends Error {
  constructor() {
    super(`its elements nest more than ${MAX_DEPTH} deep`);
  }
}

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Elements that have no content, or that end by themselves and so never pile up. */
const UNTRACKED = names(
  'area base basefont bgsound br col embed frame hr image img input isindex keygen link meta param source track wbr ' +
    'a body dd dt form head html li nobr optgroup option p',
);
const CELLS = names('td th caption');
const TABLE_PARTS = names('td th caption tr tbody thead tfoot colgroup col');
/** HTML's scope boundaries: the end tag of an element outside one is ignored. */
const BOUNDARIES = names('applet object marquee table td th caption template');

export interface OpenElement {
  readonly name: string;
  /** Its content is SVG or MathML. */
  readonly holdsForeign: boolean;
}

/**
 * As much of HTML's stack of open elements as tells where an applet ends. Every step takes constant time, where the
 * full tree builder walks the stack for most tags and so takes quadratic time on deep pages.
 */
export class OpenElements {
  readonly #stack: OpenElement[] = [];
  readonly #depthsByName = new Map<string, number[]>();
  readonly #boundaries: number[] = [];
  readonly #onPop: (element: OpenElement) => void;

  constructor(onPop: (element: OpenElement) => void) {
    this.#onPop = onPop;
  }

  get inForeignContent(): boolean {
    return this.#stack.at(-1)?.holdsForeign ?? false;
  }

  /** The name of the innermost scope boundary. */
  get boundary(): string | undefined {
    return this.#stack[this.#boundaries.at(-1) ?? -1]?.name;
  }

  has(name: string): boolean {
    return this.#depthOf(name) >= 0;
  }

  /** The scope boundaries still open inside the innermost element of a name, innermost first. */
  boundariesInside(name: string): string[] {
    const own = this.#depthOf(name);
    const first = this.#boundaries.findLastIndex((depth) => depth <= own) + 1;
    return this.#boundaries
      .slice(first)
      .flatMap((depth) => this.#stack[depth]?.name ?? [])
      .reverse();
  }

  start(element: OpenElement): void {
    const { name } = element;
    if (name === 'table' && this.boundary === 'table') this.#popTo(this.#depthOf('table'));
    if (TABLE_PARTS.has(name)) {
      this.#endCell();
      if (!CELLS.has(name) || !this.has('table')) return;
    }
    if (UNTRACKED.has(name)) return;
    const depth = this.#stack.push(element) - 1;
    if (depth >= MAX_DEPTH) throw new NestingError();
    if (BOUNDARIES.has(name)) this.#boundaries.push(depth);
    const depths = this.#depthsByName.get(name) ?? [];
    depths.push(depth);
    this.#depthsByName.set(name, depths);
  }

  end(name: string): void {
    const depth = this.#depthOf(name);
    if (name === 'tr' || name === 'tbody' || (CELLS.has(name) && depth > this.#depthOf('table'))) this.#endCell();
    else if (name === 'table' || name === 'template' || depth >= (this.#boundaries.at(-1) ?? 0)) this.force(name);
  }

  /** Ends the innermost element of a name, whatever is still open in it. */
  force(name: string): void {
    if (this.has(name)) this.#popTo(this.#depthOf(name));
  }

  leaveForeignContent(): void {
    while (this.inForeignContent) this.#popTo(this.#stack.length - 1);
  }

  #endCell(): void {
    if (this.has('table')) this.#popTo(this.#depthOf('table') + 1);
  }

  #depthOf(name: string): number {
    return this.#depthsByName.get(name)?.at(-1) ?? -1;
  }

  #popTo(depth: number): void {
    for (const element of this.#stack.splice(depth).reverse()) {
      this.#depthsByName.get(element.name)?.pop();
      if (BOUNDARIES.has(element.name)) this.#boundaries.pop();
      this.#onPop(element);
    }
  }
}
