// The ways by which a page, its scripts and its applets go to another address.
import { isSameOrigin, sameOriginWindows } from '../host/frames.ts';

/** Where a page is about to go. An empty target is its own frame. */
export interface Departure {
  readonly url: URL;
  readonly target: string;
}

/** Gives the parts of a departure that must change, if any. `from` is the frame that it starts in. */
export type Diversion = (departure: Departure, from: Window) => Partial<Departure> | undefined;

type Open = (address?: string | URL, target?: string, features?: string) => Window | null;

/** The originals that the build keeps for all of our scripts: see scripts/build/builtin-shield.ts. */
declare const rebrewBuiltins: { open: Open };

/** Writing to a window drops its listeners, and nothing tells its opener so. */
const NEW_WINDOW_CHECK_MS = 200;

/** Replaces `window.open`, for the page and for the host. */
export function wrapOpen(wrap: (inner: Open) => Open): void {
  rebrewBuiltins.open = wrap(rebrewBuiltins.open);
  window.open = rebrewBuiltins.open;
}

// Attributes are read and written by Element's own methods, since a form's fields hide its members.
const attributeOf = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

/** Changes an attribute until the browser has acted on the event at hand. */
function lend(element: Element, name: string, value: string): void {
  const own = attributeOf(element, name);
  element.setAttribute(name, value);
  setTimeout(() => (own === null ? element.removeAttribute(name) : element.setAttribute(name, own)));
}

/** Acts when the page's own listeners are done with an event, even if one stops it, unless one cancels it. */
function afterListeners(event: Event, act: () => void): void {
  const done = new AbortController();
  const path = event.composedPath();
  for (const node of path) {
    const listener = (): unknown => (event.cancelBubble || node === path.at(-1)) && !event.defaultPrevented && act();
    addEventListener.call(node, event.type, listener, { signal: done.signal, once: true });
  }
  setTimeout(() => done.abort());
}

/** Submits every departure from this page and the site's other frames to `divert`. */
export function divertDepartures(divert: Diversion): void {
  const navigationOf = Object.getOwnPropertyDescriptor(window, 'navigation')?.get;

  const consult = (address: string, target: string, { baseURI, defaultView }: Document): ReturnType<Diversion> =>
    URL.canParse(address, baseURI) ? divert({ url: new URL(address, baseURI), target }, defaultView ?? window) : {};

  const targetOf = (element: Element): string =>
    attributeOf(element, 'target') ??
    element.ownerDocument.querySelector<HTMLBaseElement>('base[target]')?.target ??
    '';

  const follow = (link: Element): void => {
    const { url, target } = consult(attributeOf(link, 'href') ?? '', targetOf(link), link.ownerDocument) ?? {};
    if (url) lend(link, 'href', url.href);
    if (target) lend(link, 'target', target);
  };

  /** Whether the form may go on. Its fields never go to an address that it did not name. */
  const send = (form: Element, submitter?: Element | null): boolean => {
    const owner = form.ownerDocument;
    const action = submitter?.getAttribute('formaction') ?? attributeOf(form, 'action') ?? '';
    const { url, target } = consult(action, targetOf(form), owner) ?? {};
    if (url)
      (owner === document ? rebrewBuiltins : owner.defaultView)?.open(url, target ?? (targetOf(form) || '_self'));
    else if (target) lend(form, 'target', target);
    return !url;
  };

  const onClick = (event: Event): void => {
    const link = (event.composedPath() as Element[]).find((node) => node.matches?.('a[href],area[href]'));
    if (link) afterListeners(event, () => follow(link));
  };

  const onSubmit = (event: Event): void =>
    afterListeners(
      event,
      () => send(event.target as Element, (event as SubmitEvent).submitter) || event.preventDefault(),
    );

  const onLoad = ({ target }: Event): void => {
    const frame = target as HTMLIFrameElement;
    if (!('contentWindow' in frame)) return;
    const url = frame.src && consult(frame.src, '', frame.ownerDocument)?.url;
    if (url) frame.src = url.href;
    watchAll();
  };

  /** Scripts that set `location`, refreshes, and showDocument. */
  const onNavigate = (event: NavigateEvent): void => {
    const { url } = consult(event.destination.url, '', document) ?? {};
    if (!url || !event.cancelable || event.destination.sameDocument) return;
    event.preventDefault();
    const history = event.navigationType === 'push' ? 'auto' : 'replace';
    (event.target as Navigation).navigate(url.href, { history }).committed?.catch(() => undefined);
  };

  const watchAll = (root?: Window): void => {
    for (const frame of sameOriginWindows(root)) {
      for (const type of ['click', 'auxclick']) addEventListener.call(frame, type, onClick, true);
      addEventListener.call(frame, 'submit', onSubmit, true);
      frame.document.addEventListener('load', onLoad, true);
      navigationOf?.call(frame)?.addEventListener('navigate', onNavigate);
    }
  };

  const watchWhileOpen = (opened: Window): void => {
    if (opened.closed) return;
    if (isSameOrigin(opened)) watchAll(opened);
    setTimeout(() => watchWhileOpen(opened), NEW_WINDOW_CHECK_MS);
  };

  wrapOpen((inner) => (address, name, features) => {
    const { url, target } = (address && consult(String(address), name || '_blank', document)) || {};
    const opened = inner(url ?? address, target ?? name, features);
    if (opened && !address) watchWhileOpen(opened);
    return opened;
  });
  const { submit } = HTMLFormElement.prototype;
  HTMLFormElement.prototype.submit = function (this: HTMLFormElement): void {
    if (send(this)) submit.call(this);
  };
  watchAll();
}
