import { EMBEDDING_TAGS } from '../../embedding/read-embedding.ts';
import { Instance } from '../life-cycle/instance.ts';
import type { Page } from '../page.ts';
import { embeddingOf, isComplete } from './markup.ts';
import { PageStyle } from './page-style.ts';

const BOX_ATTRIBUTES = ['width', 'height', 'align', 'hspace', 'vspace'];

/** Keeps one running applet for each applet element in the page, however the element came there. */
export class Mounter {
  private readonly instances = new Map<Element, Instance>();
  private readonly style = new PageStyle();
  /** Live lists, which the browser keeps cheaply however much else the page changes. */
  private readonly candidates = EMBEDDING_TAGS.map((tag) => document.getElementsByTagName(tag));
  private readonly observer = new MutationObserver((records) => this.follow(records));
  private hidden: Instance[] = [];

  /** `onChange` is called when the page may have new applet elements. */
  constructor(
    private readonly page: Page,
    private readonly onChange: () => void,
  ) {
    this.observer.observe(document, { childList: true, subtree: true, attributeFilter: BOX_ATTRIBUTES });
    this.listen();
  }

  /** The page's applet elements in its order, mounted or not. Forms nested in another are part of that one. */
  elements(): HTMLElement[] {
    if (this.candidates.every(({ length }) => length === 0)) return [];
    return [...document.querySelectorAll<HTMLElement>(EMBEDDING_TAGS.join())].filter((element) =>
      this.isApplet(element),
    );
  }

  mounted(element: Element): Instance | undefined {
    return this.instances.get(element);
  }

  /** Mounts an element that a script is using, whether or not its end has been seen. */
  demand(element: HTMLElement): Instance | undefined {
    const records = this.observer.takeRecords();
    if (records.length > 0) this.follow(records);
    return this.instances.get(element) ?? (this.isApplet(element) ? this.mount(element) : undefined);
  }

  readonly mountComplete = (): void => {
    this.onChange();
    for (const element of this.elements()) {
      if (!this.instances.has(element) && isComplete(element)) this.mount(element);
    }
  };

  /** Starts afresh each applet that a registered port now stands for. */
  remountRegistered(): void {
    for (const instance of [...this.instances.values()]) if (instance.hasBetterPort()) this.unmount(instance);
    this.mountComplete();
  }

  /** `document.open` drops all listeners, so this is called again after it. Adding one twice does nothing. */
  listen(): void {
    document.addEventListener('readystatechange', this.mountComplete);
    addEventListener('pagehide', this.hide);
    addEventListener('pageshow', this.show);
  }

  private isApplet(element: Element): boolean {
    if (this.instances.has(element)) return true;
    if (!element.isConnected || element.ownerDocument !== document || !embeddingOf(element)) return false;
    const outer = element.parentElement?.closest(EMBEDDING_TAGS.join());
    return !outer || !this.isWithinApplet(outer);
  }

  private isWithinApplet(element: Element): boolean {
    for (let outer: Element | null | undefined = element; outer; ) {
      if (this.instances.has(outer) || embeddingOf(outer)) return true;
      outer = outer.parentElement?.closest(EMBEDDING_TAGS.join());
    }
    return false;
  }

  private mount(element: HTMLElement): Instance | undefined {
    const embedding = embeddingOf(element);
    if (!embedding) return undefined;
    const instance = new Instance(this.page, element, embedding, this.style);
    this.instances.set(element, instance);
    instance.launch();
    return instance;
  }

  private unmount(instance: Instance): void {
    this.instances.delete(instance.element);
    instance.destroy();
  }

  /** An element that was taken out and put back by one script has only moved, and its applet goes on. */
  private follow(records: readonly MutationRecord[]): void {
    this.listen();
    for (const { target, type, addedNodes } of records) {
      const instance = this.instances.get(target as Element);
      if (!instance) continue;
      const hasNewParameter = [...addedNodes].some(({ nodeName }) => nodeName === 'PARAM');
      if (hasNewParameter && instance.hasNewParameters()) this.unmount(instance);
      else if (type === 'attributes') instance.reshape();
    }
    for (const instance of [...this.instances.values()]) {
      const { element } = instance;
      if (element.isConnected && element.ownerDocument === document) instance.box.furnish();
      else this.unmount(instance);
    }
    this.mountComplete();
  }

  private readonly hide = (event: PageTransitionEvent): void => {
    this.hidden = [...this.instances.values()].filter((instance) => instance.isStarted);
    for (const instance of [...this.instances.values()]) {
      if (event.persisted) instance.stop();
      else this.unmount(instance);
    }
    this.page.screen.setPageShown(false);
  };

  private readonly show = (event: PageTransitionEvent): void => {
    if (!event.persisted) return;
    this.page.screen.setPageShown(true);
    for (const instance of this.hidden.splice(0)) instance.start();
  };
}
