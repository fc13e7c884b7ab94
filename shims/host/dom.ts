// A page's policy may forbid style tags and attributes, so all styling goes through the CSSOM. Page rules reach no
// further than the host of a shadow root, and there the root's own important rules win.

const RESET =
  ':host(:where(:not([beside]))){all:initial!important;display:block!important;visibility:inherit!important}' +
  '[hidden]{display:none!important}';

/** A style sheet for the shadow roots of any frame. Each document needs its own copy. */
export class ShadowStyle {
  readonly #sheets = new WeakMap<Document, CSSStyleSheet>();
  readonly #css: string;

  constructor(css: string) {
    this.#css = css;
  }

  /** A new element of that name, whose open shadow root has this style. */
  attach(name: string, owner: Document): { host: HTMLElement; root: ShadowRoot } {
    const host = owner.createElement(name);
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [this.#sheetFor(owner)];
    return { host, root };
  }

  #sheetFor(owner: Document): CSSStyleSheet {
    let sheet = this.#sheets.get(owner);
    if (!sheet) {
      sheet = new (owner.defaultView ?? window).CSSStyleSheet();
      sheet.replaceSync(RESET + this.#css);
      this.#sheets.set(owner, sheet);
    }
    return sheet;
  }
}

/** Appends a new element, with a class and plain text. */
export function addElement<Name extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement | ShadowRoot,
  name: Name,
  className = '',
  text = '',
): HTMLElementTagNameMap[Name] {
  const element = parent.ownerDocument.createElement(name);
  if (className) element.className = className;
  element.textContent = text;
  return parent.appendChild(element);
}

/** Sets lengths in pixels, such as `{ left, top }`. */
export function setPixels(element: HTMLElement, lengths: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(lengths)) element.style.setProperty(name, `${value}px`);
}

/** Not `remove()`, which old libraries and applets redefine. */
export function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

export function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
