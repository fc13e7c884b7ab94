import type { Embedding, TagNode } from '../../embedding/embedding.ts';
import { readEmbedding } from '../../embedding/read-embedding.ts';
import { detach } from '../dom.ts';

/** Holds an applet's pixels or its notice. */
export const VIEW_TAG = 'rebrew-view';
/** Holds what the author wrote for browsers without Java, since a rule cannot hide bare text. */
export const FALLBACK_TAG = 'rebrew-fallback';

function tagNodeOf(element: Element): TagNode {
  return {
    name: element.localName,
    attributes: new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? ''])),
    get children() {
      return [...element.children].map(tagNodeOf);
    },
  };
}

export function embeddingOf(element: Element): Embedding | undefined {
  return readEmbedding(tagNodeOf(element));
}

/** Whether the parser has passed the element's end. */
export function isComplete(element: Element): boolean {
  return document.readyState !== 'loading' || element.localName === 'embed' || isFollowed(element);
}

function isFollowed(element: Element): boolean {
  for (let node: Node | null = element; node && node !== document.body; node = node.parentNode) {
    if (node.nextSibling) return true;
  }
  return false;
}

/** An element that was copied, as by `innerHTML +=`, comes with the empty shell of its original's view. */
export function dropCopiedView(element: Element): void {
  for (const node of [element.nextElementSibling, ...element.children]) {
    if (node?.localName === VIEW_TAG && !node.shadowRoot) detach(node);
  }
}

/** PARAMs stay where scripts look for them, and so do scripts, which may be running. */
export function hideFallback(element: Element): void {
  const loose = [...element.childNodes].filter(
    (node) =>
      (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) ||
      (node.nodeType === node.ELEMENT_NODE && !/^(?:param|script|rebrew-.*)$/i.test(node.nodeName)),
  );
  if (loose.length === 0) return;
  const holder = element.querySelector(`:scope>${FALLBACK_TAG}`) ?? document.createElement(FALLBACK_TAG);
  if (!holder.parentNode) element.insertBefore(holder, loose[0] ?? null);
  for (const node of loose) holder.appendChild(node);
}

/** An applet that was written with no end tag holds the rest of the page. This ends it after its PARAMs. */
export function releaseRestOfPage(element: Element): boolean {
  if (isFollowed(element)) return false;
  const nodes = [...element.childNodes].flatMap((node) =>
    node.nodeName.toLowerCase() === FALLBACK_TAG ? [...node.childNodes] : node,
  );
  const rest = nodes.filter(({ nodeName }) => nodeName !== 'PARAM' && nodeName.toLowerCase() !== VIEW_TAG);
  for (const node of rest) element.parentNode?.appendChild(node);
  return rest.length > 0;
}
