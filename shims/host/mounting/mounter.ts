import { EMBEDDING_TAGS } from '../../embedding/read-embedding.ts';
import { Instance } from '../life-cycle/instance.ts';
import type { Page } from '../page.ts';
import { embeddingOf, isComplete, releaseRestOfPage } from './markup.ts';
import { PageStyle } from './page-style.ts';

const BOX_ATTRIBUTES = ['width', 'height', 'align', 'hspace', 'vspace'];

/** Keeps one running applet for each applet element in the page, however the element came there. */
export class Mounter {
  /** A script has written an applet's start tag, and so far no end tag. */
  #hasOpenTag = false;
  readonly #instances = new Map<Element, Instance>();
  readonly #style = new PageStyle();
  readonly #observer = new MutationObserver((records) => this.#follow(records));
  /** The applets that stopped because the page went into the back/forward cache. */
  #hidden: Instance[] = [];
  #isGone = false;
  readonly #page: Page;
  readonly #onChange: () => void;

  /** `onChange` is called when the page may have new applet elements. */
  constructor(page: Page, onChange: () => void) {
    this.#page = page;
    this.#onChange = onChange;
    this.#observer.observe(document, { childList: true, subtree: true, attributeFilter: BOX_ATTRIBUTES });
    this.#listen();
  }

  /** The page's applet elements in its order, mounted or not. Forms nested in another are part of that one. */
  elements(): HTMLElement[] {
    const found: HTMLElement[] = [];
    for (const element of document.querySelectorAll<HTMLElement>(EMBEDDING_TAGS.join())) {
      if (!found.at(-1)?.contains(element) && (this.#instances.has(element) || embeddingOf(element)))
        found.push(element);
    }
    return found;
  }

  mounted(element: Element): Instance | undefined {
    return this.#instances.get(element);
  }

  /** The applet that a script means by an element, mounted now whether or not its end has been seen. */
  demand(form: HTMLElement): Instance | undefined {
    if (!EMBEDDING_TAGS.includes(form.localName)) return undefined;
    this.#follow(this.#observer.takeRecords());
    const element = this.#instances.has(form) ? form : this.elements().find((applet) => applet.contains(form));
    return element && (this.#instances.get(element) ?? this.#mount(element));
  }

  readonly mountComplete = (): void => {
    this.#onChange();
    for (const element of this.elements()) {
      if (!this.#instances.has(element) && !this.#isGone && isComplete(element)) this.#mount(element);
    }
  };

  noteWritten(markup: string): void {
    const [, slash] = [...markup.matchAll(/<(\/?)(?:applet|object)\b/gi)].at(-1) ?? [];
    if (slash !== undefined) this.#hasOpenTag = slash === '';
    this.#listen();
    if (/applet|object|embed/i.test(markup) || this.#hasOpenTag) this.#onChange();
  }

  /** Starts afresh each applet that a registered port now stands for. */
  remountRegistered(): void {
    for (const instance of [...this.#instances.values()]) if (instance.hasBetterPort()) this.#unmount(instance);
    this.mountComplete();
  }

  /** `document.open` drops all listeners, so this is called again after it. Adding one twice does nothing. */
  #listen(): void {
    document.addEventListener('readystatechange', this.#finishPage);
    addEventListener('pagehide', this.#hide);
    addEventListener('pageshow', this.#show);
  }

  #mount(element: HTMLElement): Instance | undefined {
    const embedding = embeddingOf(element);
    if (!embedding) return undefined;
    const instance = new Instance(this.#page, element, embedding, this.#style);
    this.#instances.set(element, instance);
    instance.launch();
    return instance;
  }

  #unmount(instance: Instance): void {
    this.#instances.delete(instance.element);
    instance.destroy();
  }

  /** An element that was taken out and put back by one script has only moved, and its applet goes on. */
  #follow(records: readonly MutationRecord[]): void {
    const changesElements = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
      [...addedNodes, ...removedNodes].some((node) => node.nodeType === node.ELEMENT_NODE);
    if (!records.some((record) => this.#instances.has(record.target as Element) || changesElements(record))) return;
    this.#listen();
    for (const { target, type, addedNodes } of records) {
      const instance = this.#instances.get(target as Element);
      if (!instance) continue;
      const hasNewParameter = [...addedNodes].some(({ nodeName }) => nodeName === 'PARAM');
      if (hasNewParameter && instance.hasNewParameters()) this.#unmount(instance);
      else if (type === 'attributes') instance.reshape();
    }
    for (const instance of [...this.#instances.values()]) {
      const { element } = instance;
      if (element.isConnected && element.ownerDocument === document) instance.box.furnish();
      else this.#unmount(instance);
    }
    this.mountComplete();
  }

  readonly #finishPage = (): void => {
    while (this.#hasOpenTag && this.elements().some(releaseRestOfPage));
    this.#hasOpenTag = false;
    this.mountComplete();
  };

  readonly #hide = (event: PageTransitionEvent): void => {
    this.#isGone = !event.persisted;
    this.#hidden = [...this.#instances.values()].filter((instance) => instance.isStarted);
    for (const instance of [...this.#instances.values()]) {
      if (event.persisted) instance.stop();
      else this.#unmount(instance);
    }
    this.#page.screen.setPageShown(false);
  };

  readonly #show = (event: PageTransitionEvent): void => {
    if (!event.persisted) return;
    this.#page.screen.setPageShown(true);
    for (const instance of this.#hidden.splice(0)) instance.start();
  };
}
