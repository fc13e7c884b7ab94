import type { Rectangle } from '../../graphics/types.ts';
import type { AccessibleNode } from '../api/view.ts';
import { detach, setAttribute, setPixels } from '../dom.ts';

interface Entry {
  readonly element: HTMLElement;
  readonly text: Text;
  node: AccessibleNode;
}

/** The invisible elements that say what a view shows. They last as long as their keys, and so does the focus. */
export class AccessibleTree {
  #entries = new Map<string, Entry>();
  readonly #byElement = new WeakMap<EventTarget, Entry>();
  hasTabStop = false;
  readonly #container: HTMLElement;

  constructor(container: HTMLElement) {
    this.#container = container;
  }

  /** `whole` is the view's own box. */
  update(root: AccessibleNode, whole: Rectangle): void {
    const previous = this.#entries;
    this.#entries = new Map();
    this.hasTabStop = false;
    const place = (nodes: readonly AccessibleNode[], parent: HTMLElement, corner: Rectangle, after?: Text): void => {
      const children = nodes.map((node) => {
        const entry = previous.get(node.key) ?? this.#createEntry(node);
        previous.delete(node.key);
        this.#entries.set(node.key, entry);
        return { entry, node };
      });
      arrange(parent, [...(after ? [after] : []), ...children.map(({ entry }) => entry.element)]);
      for (const { entry, node } of children) {
        const { x, y, width, height } = node.box ?? whole;
        setPixels(entry.element, { left: x - corner.x, top: y - corner.y, width, height });
        this.#label(entry, node);
        place(node.children ?? [], entry.element, node.box ?? whole, entry.text);
      }
    };
    place([root], this.#container, whole);
  }

  elementOf(key: string): HTMLElement | undefined {
    return this.#entries.get(key)?.element;
  }

  nodeOf(target: EventTarget | null): AccessibleNode | undefined {
    return (target && this.#byElement.get(target)?.node) ?? undefined;
  }

  #createEntry(node: AccessibleNode): Entry {
    const owner = this.#container.ownerDocument;
    const entry = { element: owner.createElement('div'), text: owner.createTextNode(''), node };
    this.#byElement.set(entry.element, entry);
    return entry;
  }

  #label(entry: Entry, node: AccessibleNode): void {
    const { element, text } = entry;
    setAttribute(element, 'role', node.role);
    setAttribute(element, 'aria-label', node.name);
    setAttribute(element, 'tabindex', node.tabIndex);
    for (const name of Object.keys({ ...entry.node.aria, ...node.aria })) {
      setAttribute(element, `aria-${name}`, node.aria?.[name]);
    }
    if (text.data !== (node.text ?? '')) text.data = node.text ?? '';
    this.hasTabStop ||= node.tabIndex === 0;
    entry.node = node;
  }
}

/** Gives a parent these children. Those that stay are not moved, since moving an element takes its focus away. */
function arrange(parent: HTMLElement, children: readonly Node[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) detach(child);
  let next: Node | null = parent.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
